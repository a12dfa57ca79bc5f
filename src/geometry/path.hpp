// Lines as runs of points. A closed one does not repeat its first point, unless that is said.
#pragma once

#include <span>
#include <vector>

#include "core/geometry.hpp"

namespace batikroot {

using Path = std::vector<Point>;

/// A point of a stroke, with half the stroke's width there.
struct Knot {
  Point at;
  double half = 0;
};

constexpr Knot mix(const Knot& from, const Knot& to, double t) {
  return {mix(from.at, to.at, t), mix(from.half, to.half, t)};
}

/// Points along a circle, close enough to look round in print. Both ends are included.
Path arc(Point center, double radius, double from, double to);
/// The same for a whole circle, without the last point.
Path circle(Point center, double radius);
Path ring_of(const Box& box);
/// A straight line with enough points to waver.
Path ruled(Point from, Point to);

double length_of(std::span<const Point> path);
Box bounds_of(std::span<const Point> path);

/// Of a closed path. Positive if it runs counter-clockwise as seen.
double signed_area(std::span<const Point> ring);

/// With each point put through `map`.
template <class Map>
Path mapped(Path path, const Map& map) {
  for (Point& p : path) p = map(p);
  return path;
}

/// A stroke of even width along a path, and the path of a stroke.
std::vector<Knot> knots_along(std::span<const Point> path, double half);
Path path_of(std::span<const Knot> knots);

/// With its first point again at the end.
Path closed(Path ring);

/// The unit vector along a path of two or more points, at one of them.
Point tangent_at(std::span<const Point> path, std::size_t index);

/// `count` points, two or more, at equal distances along the path. Both ends are included.
Path resampled(std::span<const Point> path, int count);

/// The same with points about `step` apart.
Path spaced(std::span<const Point> path, double step);

/// Without the points that lie within `tolerance` of the line through those that are kept.
Path simplified(std::span<const Point> path, double tolerance);

/// The stretches of a path that lie in a box. A single point is one, too.
std::vector<Path> stretches_within(std::span<const Point> path, const Box& box);

/// The path turned more and more along its length: evenly by `bend` degrees, and by `hook` more
/// near its end. Its points are evenly apart.
Path bent(std::span<const Point> path, double bend, double hook);

/// Each point moved towards its neighbours, `passes` times over. The ends stay.
Path smoothed(Path path, int passes);

/// With its blunt corners cut, so that it does not look made of straight pieces. Sharp ones stay.
Path rounded(std::span<const Point> path);

}  // namespace batikroot
