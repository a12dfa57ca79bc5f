#pragma once

#include <span>
#include <vector>

#include "geometry/path.hpp"

namespace batikroot {

/// An area of any number of pieces and holes: all that its rings wind round. So a hole runs the
/// other way from the ring that holds it, and rings that run the same way join.
struct Region {
  std::vector<Path> rings;

  /// Adds a ring of either direction.
  void add_piece(Path ring);
  void add_hole(Path ring);

  Box bounds() const;
  /// Less that of its holes. Pieces that overlap count twice.
  double area() const;

  /// Twice its area over its edge: the width of a strip, or the radius of a disc.
  double mean_breadth() const;

  /// One polygon of the same area: it runs out to each further ring and back along the same line.
  Path as_polygon() const;
};

/// The distance from a ring of three or more corners: positive inside, negative outside. Where the
/// ring crosses itself, inside and outside take turns.
double depth_in(std::span<const Point> ring, Point p);

/// Whether the segment passes through the ring.
bool cuts_ring(std::span<const Point> ring, Point from, Point to);

/// The part of a ring that lies in a box. Pieces of it stay joined, along the box's sides.
Path ring_within(std::span<const Point> ring, const Box& box);

/// The centre of a ring's area, which must not be 0.
Point centroid_of(std::span<const Point> ring);

/// Each corner moved `by` outwards, with mitres that are cut short where it is sharp. For a
/// distance that is large beside the ring's own detail, use a `DistanceField`.
Path offset_ring(std::span<const Point> ring, double by);

}  // namespace batikroot
