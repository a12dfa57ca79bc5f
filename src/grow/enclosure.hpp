#pragma once

#include <cstdint>
#include <vector>

#include "geometry/path.hpp"

namespace batikroot::grow {

enum class EnclosureShape : std::uint8_t { none, circle, rectangle, polygon };

/// A container or an obstacle.
struct Enclosure {
  static constexpr std::size_t most_copies = 63;

  EnclosureShape shape = EnclosureShape::none;
  Point center{500, 500};
  double radius = 300;
  Point size{600, 600};
  Path points;
  Path copies;  ///< The same shape stands again at each of these offsets. They do not overlap.

  bool exists() const { return shape != EnclosureShape::none; }
  Box bounds() const;

  /// The wall, without its copies, as a polygon. A circle gets corners enough to look round.
  Path outline() const;

  /// The distance from the wall: positive inside, negative outside.
  double depth(Point p) const;

  bool crosses_itself() const;
  /// Whether the segment passes through the wall.
  bool cuts(Point from, Point to) const;

  void move(Point by);

  /// It and its copies, each as an enclosure of its own.
  std::vector<Enclosure> one_by_one() const;
};

}  // namespace batikroot::grow
