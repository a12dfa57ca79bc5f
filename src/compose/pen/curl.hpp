// The spiral (ukel) that makes tendrils, fillers and grounds.
#pragma once

#include "compose/pen/pen.hpp"

namespace batikroot::compose {

/// A spiral that winds from `radius` at the heading `start` in to `center`. `side` is 1 for
/// counter-clockwise and -1 for clockwise. It makes as many turns as lines `pitch` apart allow.
Path spiral(Point center, double radius, double start, double side, double pitch);

struct Tendril {
  static constexpr int stalk_steps = 6;  ///< Points of the path before the coil.

  Point start;
  Point heading;  ///< Unit vector.
  double lead;    ///< How far ahead the coil lies.
  double radius;
  double side;

  Point center() const {
    return start + heading * lead + left_of(heading) * (side * 1.05 * radius);
  }

  /// A stalk that sweeps into the coil.
  Path path(double pitch) const;
};

}  // namespace batikroot::compose
