// Tiles laid side by side as the canvas repeats.
#pragma once

#include "core/canvas.hpp"
#include "geometry/transform.hpp"

namespace batikroot {

/// A cloth at its true size.
struct Tiling {
  Point tile_millimetres;
  int columns = 1;
  int rows = 1;

  constexpr Point millimetres() const {
    return {tile_millimetres.x * columns, tile_millimetres.y * rows};
  }
};

struct Tile {
  Point origin;    ///< Its top left corner, in canvas units.
  Transform flip;  ///< About its own middle.

  constexpr Transform place() const { return Transform::moving(origin) * flip; }
};

/// Calls `visit(tile)` for each tile that shows on the cloth, the one at the origin first. A tile
/// comes after those above it and on its left. Shifted tiles reach over the cloth's edges.
template <class Visit>
void for_each_tile(const Canvas& canvas, const Tiling& tiling, Visit visit) {
  const bool by_column = canvas.repeat == Repeat::half_drop;
  const bool mirror = canvas.repeat == Repeat::mirror;
  const int lines = by_column ? tiling.columns : tiling.rows;
  const int tiles = by_column ? tiling.rows : tiling.columns;
  for (int line = 0; line < lines; ++line) {
    const bool shifted = line % 2 != 0 && (by_column || canvas.repeat == Repeat::half_brick);
    for (int tile = shifted ? -1 : 0; tile < tiles; ++tile) {
      const int column = by_column ? line : tile;
      const int row = by_column ? tile : line;
      const Point flipped = mirror ? Point{1.0 * (column % 2), 1.0 * (row % 2)} : Point{};
      visit(Tile{canvas.tile_origin(column, row),
                 {{1 - 2 * flipped.x, 0},
                  {0, 1 - 2 * flipped.y},
                  {canvas.width * flipped.x, canvas.height * flipped.y}}});
    }
  }
}

}  // namespace batikroot
