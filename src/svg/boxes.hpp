#pragma once

#include "geometry/path.hpp"
#include "geometry/transform.hpp"

namespace batikroot::svg {

constexpr Box united(Box a, const Box& b) {
  if (b.empty()) return a;
  a.include(b.min);
  a.include(b.max);
  return a;
}

/// Empty unless they share some area.
constexpr Box common(const Box& a, const Box& b) {
  const Box both{{std::max(a.min.x, b.min.x), std::max(a.min.y, b.min.y)},
                 {std::min(a.max.x, b.max.x), std::min(a.max.y, b.max.y)}};
  return both.width() > 0 && both.height() > 0 ? both : Box{};
}

constexpr double area_of(const Box& box) {
  return box.empty() ? 0 : box.width() * box.height();
}

constexpr double longer_side(const Box& box) {
  return std::max(box.width(), box.height());
}

inline Box carried(const Box& box, const Transform& map) {
  return box.empty() ? box : bounds_of(mapped(ring_of(box), map));
}

/// Carries the unit square on to a box.
constexpr Transform units_of(const Box& box) {
  if (box.empty()) return Transform::scaling(0);
  return {{box.width(), 0}, {0, box.height()}, box.min};
}

}  // namespace batikroot::svg
