#pragma once

#include <cstddef>

#include "core/canvas.hpp"
#include "geometry/transform.hpp"
#include "geometry/wall.hpp"

namespace batikroot::grow {

/// A piece of a divided cloth. It has a canvas of its own, on which all that it holds is grown and
/// drawn as a whole design would be.
struct Field {
  std::size_t kind = 0;  ///< Its entry of the preset's `fields`.
  Canvas canvas;
  Transform place;   ///< From its canvas to the cloth's.
  double scale = 1;  ///< Of that map.
  Region region;     ///< Reaches to the middle of its seams, and beyond the edges that wrap.
  Wall wall;         ///< The inner side of its seams.
  /// A band or a border. It runs from left to right, and wraps that way alone.
  bool strip = false;
  bool remnant = false;  ///< An edge has cut it short, so it may have no room for its contents.

  /// From the wall.
  double depth(Point p) const {
    const Point folded = strip ? Point{canvas.folded({p.x, 0}).x, p.y} : canvas.folded(p);
    return wall.depth(folded);
  }
};

}  // namespace batikroot::grow
