#pragma once

#include <cstdint>

#include "core/geometry.hpp"

namespace batikroot {

/// How tiles are laid side by side to make cloth.
enum class Repeat : std::uint8_t {
  none,
  straight,
  half_drop,   ///< Each column sits half a tile lower than the one on its left.
  half_brick,  ///< Each row sits half a tile to the right of the one above.
  mirror,      ///< Odd columns are flipped left to right, and odd rows top to bottom.
};

/// One tile, and the one description of how it repeats.
struct Canvas {
  double width = 1000;
  double height = 1000;
  Repeat repeat = Repeat::none;

  constexpr Box box() const { return {{0, 0}, {width, height}}; }

  /// Whether what leaves by one edge comes back by another. On a mirror it meets its reflection.
  constexpr bool wraps() const { return repeat != Repeat::none && repeat != Repeat::mirror; }

  /// The top left corner of a tile of the cloth.
  constexpr Point tile_origin(int column, int row) const {
    const bool dropped = repeat == Repeat::half_drop && column % 2 != 0;
    const bool shifted = repeat == Repeat::half_brick && row % 2 != 0;
    return {width * (column + (shifted ? 0.5 : 0)), height * (row + (dropped ? 0.5 : 0))};
  }

  /// The copy of a place that lies on this tile.
  Point folded(Point p) const {
    if (!wraps()) return p;
    if (repeat == Repeat::half_brick) p = p - tile_origin(0, floor_to_int(p.y / height));
    p = p - tile_origin(floor_to_int(p.x / width), 0);
    return p - tile_origin(0, floor_to_int(p.y / height));
  }

  /// From `a` to `b`, or to the nearest of its copies on the cloth.
  double distance(Point a, Point b) const {
    double nearest = batikroot::distance(a, b);
    if (!wraps()) return nearest;
    const int column = floor_to_int((a.x - b.x) / width);
    const int row = floor_to_int((a.y - b.y) / height);
    for (int i = 0; i < 4; ++i) {
      nearest =
          std::min(nearest, batikroot::distance(a, b + tile_origin(column + i % 2, row + i / 2)));
    }
    return nearest;
  }

  /// Calls `visit(shift)` for each shift that carries a copy of `area` onto this tile.
  template <class Visit>
  void for_each_copy(const Box& area, Visit visit) const {
    if (!wraps() || (box().contains(area.min) && box().contains(area.max))) {
      if (area.overlaps(box())) visit(Point{});
      return;
    }
    const int last_column = floor_to_int(area.max.x / width);
    const int last_row = floor_to_int(area.max.y / height);
    for (int row = floor_to_int(area.min.y / height) - 1; row <= last_row; ++row) {
      for (int column = floor_to_int(area.min.x / width) - 1; column <= last_column; ++column) {
        const Point origin = tile_origin(column, row);
        if (area.overlaps({origin, origin + box().max})) visit(Point{} - origin);
      }
    }
  }
};

}  // namespace batikroot
