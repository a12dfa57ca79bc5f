#pragma once

#include <span>

#include "geometry/path.hpp"

namespace batikroot {

/// A form's own coordinates, as a grid of points: `u` runs from 0 at its base to 1 at its tip, and
/// `v` from -1 at its right edge to 1 at its left. Unlike a `Ribbon`, its rows may curve.
class Mesh {
 public:
  /// Row by row from the base, each from the right. At least two rows and two columns.
  Mesh(Path points, int columns);

  /// Coordinates outside the form are taken to its edge.
  Point at(double u, double v) const;

  /// `count` points, two or more, along a straight line in (u, v).
  Path line(Point from, Point to, int count) const;

  /// From base to tip, and from edge to edge.
  double length() const { return length_; }
  double width_at(double u) const { return length_of(line({u, -1}, {u, 1}, columns_)); }

  /// The values of `v` that lie about `pitch` apart across the form, half that from its edges.
  std::vector<double> across(double u, double pitch) const;

  /// Swaps left and right.
  void mirror();

 private:
  Path points_;
  int columns_;
  int rows_;
  double length_ = 0;
};

}  // namespace batikroot
