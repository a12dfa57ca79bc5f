// The shape of one scroll, before it has a place.
#pragma once

#include <optional>

#include "compose/dress.hpp"
#include "compose/motif/ornament.hpp"

namespace batikroot::compose {

/// It sets off from the origin to the right, along its parent, and leaves it on the left.
struct Scroll {
  /// A disc that must be free. Near the start its parent may come within that, to a smaller radius.
  struct Need {
    Knot disc;
    double from_parent = 0;
  };

  std::vector<Knot> stalk;
  std::optional<Ornament> ornament;
  std::vector<Need> needs;  ///< The likeliest to be refused come first.
};

/// `size` is that of its motif, or else the radius of its coil.
Scroll make_scroll(const Shoot& shoot, double size, double pen, Random random);

}  // namespace batikroot::compose
