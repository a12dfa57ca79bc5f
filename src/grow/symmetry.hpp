#pragma once

#include "core/geometry.hpp"

namespace batikroot::grow {

/// The copies of a group: `turns` of them around its centre, each with a reflection if `mirror`.
/// Copy 0 is the original.
struct Symmetry {
  Point center;
  double axis = 90;  ///< Heading of the mirror line.
  int turns = 1;
  bool mirror = false;

  int copies() const { return mirror ? 2 * turns : turns; }
  bool reflects(int copy) const { return copy >= turns; }

  double heading(int copy, double original) const {
    return (reflects(copy) ? 2 * axis - original : original) + 360.0 * (copy % turns) / turns;
  }

  Point point(int copy, Point original) const {
    if (copy == 0) return original;
    Point arm = original - center;
    if (reflects(copy)) arm.y = -arm.y;
    return center + turned(arm, heading_vector(heading(copy, 0)));
  }
};

}  // namespace batikroot::grow
