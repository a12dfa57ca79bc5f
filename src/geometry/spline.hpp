// Smooth curves through, or guided by, a few points.
#pragma once

#include <span>

#include "geometry/path.hpp"

namespace batikroot {

/// The quadratic Bézier curve at `t`, for anything that can be mixed.
template <class Value>
constexpr Value bezier(const Value& from, const Value& pull, const Value& to, double t) {
  return mix(mix(from, pull, t), mix(pull, to, t), t);
}

/// The cubic one.
constexpr Point bezier(Point from, Point out, Point in, Point to, double t) {
  return mix(bezier(from, out, in, t), bezier(out, in, to, t), t);
}

/// The smoothest curve through two or more points, in steps of about `step`. A point that is given
/// twice in a row is a corner.
Path spline_through(std::span<const Point> points, double step);

/// The same through three or more points and back to the first.
Path closed_spline_through(std::span<const Point> points, double step);

/// The path at `t`, from 0 to 1, of a family that passes smoothly through the `keys`. They are two
/// or more, with the same number of points.
Path lofted(std::span<const Path> keys, double t);

/// The height at `x` of a smooth graph through `knots`, whose x rises. It never overshoots them.
double graph_at(std::span<const Point> knots, double x);

}  // namespace batikroot
