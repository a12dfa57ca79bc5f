#include "geometry/region.hpp"

#include <utility>

#include "core/contract.hpp"

namespace batikroot {

void Region::add_piece(Path ring) {
  if (signed_area(ring) < 0) std::ranges::reverse(ring);
  rings.push_back(std::move(ring));
}

void Region::add_hole(Path ring) {
  add_piece(std::move(ring));
  std::ranges::reverse(rings.back());
}

Box Region::bounds() const {
  Box box;
  for (const Path& ring : rings) {
    for (const Point p : ring) box.include(p);
  }
  return box;
}

double Region::area() const {
  double sum = 0;
  for (const Path& ring : rings) sum += signed_area(ring);
  return sum;
}

double Region::mean_breadth() const {
  double edge = 0;
  for (const Path& ring : rings) edge += length_of(ring) + distance(ring.back(), ring.front());
  return edge > 0 ? std::max(2 * area() / edge, 0.0) : 0;
}

Path Region::as_polygon() const {
  if (rings.size() == 1) return rings.front();
  Path polygon;
  for (const Path& ring : rings) {
    if (ring.empty()) continue;
    polygon.insert(polygon.end(), ring.begin(), ring.end());
    polygon.push_back(ring.front());
    polygon.push_back(polygon.front());
  }
  return polygon;
}

double depth_in(std::span<const Point> ring, Point p) {
  BATIKROOT_EXPECTS(ring.size() >= 3);
  double nearest = Box::far;
  bool inside = false;
  Point a = ring.back();
  for (const Point b : ring) {
    nearest = std::min(nearest, distance_to_segment(p, a, b));
    const bool straddles = (a.y > p.y) != (b.y > p.y);
    if (straddles && p.x < mix(a.x, b.x, (p.y - a.y) / (b.y - a.y))) inside = !inside;
    a = b;
  }
  return inside ? nearest : -nearest;
}

bool cuts_ring(std::span<const Point> ring, Point from, Point to) {
  Point a = ring.back();
  for (const Point b : ring) {
    if (segments_cross(from, to, a, b)) return true;
    a = b;
  }
  return false;
}

// Sutherland and Hodgman's method: one side of the box at a time.
Path ring_within(std::span<const Point> ring, const Box& box) {
  Path kept(ring.begin(), ring.end());
  for (const auto& [on_side, inwards] : {std::pair{box.min, Point{1, 0}},
                                         {box.min, {0, 1}},
                                         {box.max, {-1, 0}},
                                         {box.max, {0, -1}}}) {
    const Path whole = std::exchange(kept, {});
    for (std::size_t i = 0; i < whole.size(); ++i) {
      const Point from = whole[i > 0 ? i - 1 : whole.size() - 1];
      const double before = dot(from - on_side, inwards);
      const double here = dot(whole[i] - on_side, inwards);
      if ((before >= 0) != (here >= 0)) {
        kept.push_back(mix(from, whole[i], before / (before - here)));
      }
      if (here >= 0) kept.push_back(whole[i]);
    }
  }
  return kept;
}

Point centroid_of(std::span<const Point> ring) {
  Point moment;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point next = ring[(i + 1) % ring.size()];
    moment = moment + (ring[i] + next) * cross(ring[i], next);
  }
  return moment * (1 / (6 * signed_area(ring)));
}

Path offset_ring(std::span<const Point> ring, double by) {
  const std::size_t count = ring.size();
  const double leftwards = signed_area(ring) > 0 ? -by : by;
  Path moved;
  moved.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Point before = left_of(unit(ring[i] - ring[(i + count - 1) % count]));
    const Point after = left_of(unit(ring[(i + 1) % count] - ring[i]));
    moved.push_back(ring[i] +
                    (before + after) * (leftwards / std::max(1 + dot(before, after), 0.5)));
  }
  return moved;
}

}  // namespace batikroot
