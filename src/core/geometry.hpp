// Plane geometry in canvas units. y runs down; angles are degrees, counter-clockwise as seen.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/portable_math.hpp"

namespace batikroot {

struct Point {
  double x = 0;
  double y = 0;

  friend constexpr bool operator==(Point, Point) = default;
  friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr Point operator*(Point a, double k) { return {a.x * k, a.y * k}; }
};

constexpr double dot(Point a, Point b) {
  return a.x * b.x + a.y * b.y;
}

/// Positive when `b` points to the left of `a`, as seen in the picture.
constexpr double cross(Point a, Point b) {
  return a.y * b.x - a.x * b.y;
}

constexpr Point left_of(Point direction) {
  return {direction.y, -direction.x};
}

constexpr Point mix(Point from, Point to, double t) {
  return from + (to - from) * t;
}

inline double length(Point v) {
  return std::sqrt(dot(v, v));
}

inline double distance(Point a, Point b) {
  return length(b - a);
}

/// Points right when `v` has no length.
inline Point unit(Point v) {
  const double size = length(v);
  return size > 0 ? v * (1 / size) : Point{1, 0};
}

inline Point heading_vector(double degrees) {
  const SinCos turn = sin_cos_degrees(degrees);
  return {turn.cos, -turn.sin};
}

inline double heading_of(Point v) {
  return atan2_degrees(-v.y, v.x);
}

/// `v` turned by the heading of the unit vector `turn`.
constexpr Point turned(Point v, Point turn) {
  return {v.x * turn.x - v.y * turn.y, v.x * turn.y + v.y * turn.x};
}

/// The shortest turn from one heading to another, in [-180, 180).
inline double turn_between(double from, double to) {
  return to - from - 360 * std::floor((to - from + 180) / 360);
}

/// How far along the segment from `a` to `b` it comes nearest to `p`, from 0 to 1.
inline double nearest_along(Point p, Point a, Point b) {
  const double span = dot(b - a, b - a);
  return span > 0 ? std::clamp(dot(p - a, b - a) / span, 0.0, 1.0) : 0.0;
}

inline double distance_to_segment(Point p, Point a, Point b) {
  return distance(p, mix(a, b, nearest_along(p, a, b)));
}

/// Whether each segment passes through the inside of the other. Sharing an end is not crossing.
constexpr bool segments_cross(Point a, Point b, Point c, Point d) {
  return cross(b - a, c - a) * cross(b - a, d - a) < 0 &&
         cross(d - c, a - c) * cross(d - c, b - c) < 0;
}

struct Interval {
  double min = 0;
  double max = 0;

  friend constexpr bool operator==(Interval, Interval) = default;
};

/// Axis-aligned. Empty until it has been made to `include` a point.
struct Box {
  static constexpr double far = std::numeric_limits<double>::infinity();
  Point min{far, far};
  Point max{-far, -far};

  constexpr bool empty() const { return min.x > max.x; }
  constexpr double width() const { return max.x - min.x; }
  constexpr double height() const { return max.y - min.y; }
  constexpr double longer_side() const { return std::max(width(), height()); }
  constexpr Point center() const { return mix(min, max, 0.5); }
  constexpr Box grown(double by) const { return {min - Point{by, by}, max + Point{by, by}}; }
  /// Clockwise as seen, from the top left.
  constexpr std::array<Point, 4> corners() const {
    return {min, {max.x, min.y}, max, {min.x, max.y}};
  }

  constexpr bool contains(Point p) const {
    return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y;
  }

  /// The distance to the nearest side from inside; negative outside.
  constexpr double depth(Point p) const {
    return std::min({p.x - min.x, p.y - min.y, max.x - p.x, max.y - p.y});
  }

  constexpr bool overlaps(const Box& other) const {
    return min.x <= other.max.x && max.x >= other.min.x && min.y <= other.max.y &&
           max.y >= other.min.y;
  }

  constexpr void include(Point p) {
    min = {std::min(min.x, p.x), std::min(min.y, p.y)};
    max = {std::max(max.x, p.x), std::max(max.y, p.y)};
  }
};

constexpr Box box_around(Point a, Point b) {
  Box box{a, a};
  box.include(b);
  return box;
}

constexpr Box united(Box a, const Box& b) {
  if (b.empty()) return a;
  a.include(b.min);
  a.include(b.max);
  return a;
}

/// `otherwise`, unless they share some area.
constexpr Box common(const Box& a, const Box& b, const Box& otherwise = {}) {
  const Box both{{std::max(a.min.x, b.min.x), std::max(a.min.y, b.min.y)},
                 {std::min(a.max.x, b.max.x), std::min(a.max.y, b.max.y)}};
  return both.width() > 0 && both.height() > 0 ? both : otherwise;
}

}  // namespace batikroot
