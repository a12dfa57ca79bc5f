#pragma once

#include <string>
#include <vector>

#include "jobs/workshop/masks.hpp"

namespace batikroot::jobs {

/// One colour of the picture.
struct Separation {
  std::string name;  ///< The inks that share the colour, and its code.
  Color color;
  std::vector<Ink> inks;
};

/// One for each colour that the scene uses, the ground's first.
std::vector<Separation> separations_of(const Scene& scene, const Palette& palette);

/// In pixels, 0 for none. Throws an `InputError` for one that is too wide.
int trap_of(const preset::Design& design);

/// Black where each colour shows, and for the width of the trap under the darker ones.
std::vector<Mask> separation_masks(Drawing& drawing);

}  // namespace batikroot::jobs
