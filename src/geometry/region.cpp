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
