#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "grow/stencil.hpp"

namespace batikroot::grow {

enum class EnclosureShape : std::uint8_t { none, circle, rectangle, polygon, svg };

/// A container or an obstacle.
struct Enclosure {
  static constexpr std::size_t most_copies = 63;

  EnclosureShape shape = EnclosureShape::none;
  Point center{500, 500};
  double radius = 300;
  Point size{600, 600};
  Path points;
  Path copies;  ///< The same shape stands again at each of these offsets. They do not overlap.

  // Of an SVG drawing.
  std::vector<Path> outlines;
  bool has_center = false;  ///< Else reading fits it.
  bool has_size = false;
  std::shared_ptr<const Stencil> stencil;  ///< The outlines at `size`, about the origin.

  bool exists() const { return shape != EnclosureShape::none; }
  bool is_stencil() const { return shape == EnclosureShape::svg; }
  Box bounds() const;

  /// What the wall holds, without its copies. A circle gets corners enough to look round.
  Region region() const;

  /// The rings that lie `by` outside that. Negative is inside.
  std::vector<Path> offset(double by) const;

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
