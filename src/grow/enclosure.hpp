#pragma once

#include <cstdint>
#include <vector>

#include "core/geometry.hpp"

namespace batikroot::grow {

enum class EnclosureShape : std::uint8_t { none, circle, rectangle, polygon };

/// A container or an obstacle.
struct Enclosure {
  EnclosureShape shape = EnclosureShape::none;
  Point center{500, 500};
  double radius = 300;
  Point size{600, 600};
  std::vector<Point> points;

  bool exists() const { return shape != EnclosureShape::none; }
  Box bounds() const;

  /// The wall as a polygon; a circle gets corners enough to look round.
  std::vector<Point> outline() const;

  /// The distance from the wall: positive inside, negative outside.
  double depth(Point p) const;

  bool crosses_itself() const;
  /// Whether the segment passes through the wall.
  bool cuts(Point from, Point to) const;
};

}  // namespace batikroot::grow
