#pragma once

#include <string>
#include <vector>

#include "scene/scene.hpp"

namespace batikroot::jobs {

/// The mask of one colour: black where that colour shows.
struct Separation {
  std::string file_name;  ///< A number, the inks that share the colour, and its code.
  Palette palette;        ///< Draws the mask.
};

/// One for each colour that the scene uses, the ground's first.
std::vector<Separation> separations_of(const Scene& scene, const Palette& palette);

}  // namespace batikroot::jobs
