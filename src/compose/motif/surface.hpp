#pragma once

#include "geometry/mesh.hpp"
#include "geometry/region.hpp"
#include "geometry/ribbon.hpp"

namespace batikroot::compose {

/// A form as its fillers see it: the area, and the coordinates that they follow. An open line has
/// no area, and lies along the middle of its mesh.
struct Surface {
  Region region;
  Mesh mesh;
  /// The first ring runs from the base up the left edge, round the tip and down the right edge.
  /// These are the indices at which the tip begins and ends.
  std::size_t tip_begin = 0;
  std::size_t tip_end = 0;
};

/// Rows straight across a spine whose knots are evenly apart.
Mesh mesh_along(std::span<const Knot> spine, double fold = 0);

Surface surface_of(const Ribbon& ribbon);
Ribbon ribbon_of(const Surface& surface);

}  // namespace batikroot::compose
