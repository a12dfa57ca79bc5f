#pragma once

#include "core/geometry.hpp"

namespace batikroot {

/// An affine map, given by where it carries the two unit vectors and the origin.
struct Transform {
  Point x{1, 0};
  Point y{0, 1};
  Point origin;

  static constexpr Transform moving(Point by) { return {.origin = by}; }
  static constexpr Transform scaling(Point by) { return {{by.x, 0}, {0, by.y}}; }
  static constexpr Transform scaling(double by) { return scaling({by, by}); }
  /// Left to right, if `flipped`.
  static constexpr Transform flipping(bool flipped) { return scaling({flipped ? -1.0 : 1.0, 1}); }
  /// Counter-clockwise as seen.
  static Transform turning(double degrees) {
    const Point turn = heading_vector(degrees);
    return {turn, {-turn.y, turn.x}};
  }

  constexpr Point vector(Point v) const { return x * v.x + y * v.y; }
  constexpr Point operator()(Point p) const { return origin + vector(p); }

  /// What it makes of a unit square; negative if it reflects.
  constexpr double area() const { return cross(y, x); }
  constexpr bool reflects() const { return area() < 0; }

  /// Its area must not be 0.
  constexpr Transform inverse() const {
    const Transform back{Point{y.y, -x.y} * (1 / area()), Point{-y.x, x.x} * (1 / area())};
    return {back.x, back.y, back.vector(Point{} - origin)};
  }

  /// The most that it lengthens either axis.
  double scale() const { return std::max(length(x), length(y)); }

  /// `inner` first, and then `outer`.
  friend constexpr Transform operator*(const Transform& outer, const Transform& inner) {
    return {outer.vector(inner.x), outer.vector(inner.y), outer(inner.origin)};
  }
  friend constexpr bool operator==(const Transform&, const Transform&) = default;
};

}  // namespace batikroot
