#pragma once

#include "core/canvas.hpp"
#include "core/random.hpp"

namespace batikroot {

/// A grid of cells snapped to divide the canvas, so that a pattern on it repeats without a seam.
class Lattice {
 public:
  Lattice(const Canvas& canvas, Point wanted)
      : wraps_(canvas.wraps()),
        columns_(snap(canvas.width / wanted.x, canvas.repeat == Repeat::half_brick)),
        rows_(snap(canvas.height / wanted.y, canvas.repeat == Repeat::half_drop)),
        cell_{canvas.width / columns_, canvas.height / rows_} {}

  double count() const { return static_cast<double>(columns_) * rows_; }
  Point cell() const { return cell_; }

  /// Calls `visit(corner, random)` for each cell. Unless the canvas wraps, that includes a ring of
  /// cells outside it, whose marks may reach in.
  template <class Visit>
  void for_each(Random random, Visit visit) const {
    const int ring = wraps_ ? 0 : 1;
    std::uint64_t key = 0;
    for (int row = -ring; row < rows_ + ring; ++row) {
      for (int column = -ring; column < columns_ + ring; ++column) {
        visit(Point{column * cell_.x, row * cell_.y}, random.fork(key++));
      }
    }
  }

 private:
  static int snap(double count, bool even) {
    count = std::min(count, 1e8);
    return even ? 2 * std::max(1, round_to_int(count / 2)) : std::max(1, round_to_int(count));
  }

  bool wraps_;
  int columns_;
  int rows_;
  Point cell_;
};

}  // namespace batikroot
