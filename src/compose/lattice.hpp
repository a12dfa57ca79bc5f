#pragma once

#include "compose/pen.hpp"

namespace batikroot::compose {

/// A grid of cells snapped to divide the canvas, so that a pattern on it repeats without a seam.
class Lattice {
 public:
  /// `marks` is about how many each cell will draw.
  Lattice(const Painter& painter, Point wanted, double marks) : canvas_(painter.canvas()) {
    painter.expect(marks * (canvas_.width / wanted.x + 2) * (canvas_.height / wanted.y + 2),
                   "the canvas's size, or widen background.cell");
    columns_ = snap(canvas_.width / wanted.x, canvas_.repeat == Repeat::half_brick);
    rows_ = snap(canvas_.height / wanted.y, canvas_.repeat == Repeat::half_drop);
    cell_ = {canvas_.width / columns_, canvas_.height / rows_};
  }

  Point cell() const { return cell_; }

  /// Calls `visit(corner, random)` for each cell. Unless the canvas wraps, that includes a ring of
  /// cells outside it, whose marks may reach in.
  template <class Visit>
  void for_each(Random random, Visit visit) const {
    const int ring = canvas_.wraps() ? 0 : 1;
    std::uint64_t key = 0;
    for (int row = -ring; row < rows_ + ring; ++row) {
      for (int column = -ring; column < columns_ + ring; ++column) {
        visit(Point{column * cell_.x, row * cell_.y}, random.fork(key++));
      }
    }
  }

 private:
  static int snap(double count, bool even) {
    return even ? 2 * std::max(1, round_to_int(count / 2)) : std::max(1, round_to_int(count));
  }

  Canvas canvas_;
  int columns_;
  int rows_;
  Point cell_;
};

}  // namespace batikroot::compose
