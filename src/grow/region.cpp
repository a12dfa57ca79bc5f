#include "grow/region.hpp"

#include <array>
#include <span>

#include "core/contract.hpp"

namespace batikroot::grow {
namespace {

std::array<Point, 4> corners_of(const Box& box) {
  return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

double polygon_depth(std::span<const Point> corners, Point p) {
  BATIKROOT_EXPECTS(corners.size() >= 3);
  double nearest = Box::far;
  bool inside = false;
  Point a = corners.back();
  for (const Point b : corners) {
    nearest = std::min(nearest, distance_to_segment(p, a, b));
    const bool straddles = (a.y > p.y) != (b.y > p.y);
    if (straddles && p.x < mix(a.x, b.x, (p.y - a.y) / (b.y - a.y))) inside = !inside;
    a = b;
  }
  return inside ? nearest : -nearest;
}

bool polygon_cuts(std::span<const Point> corners, Point from, Point to) {
  Point a = corners.back();
  for (const Point b : corners) {
    if (segments_cross(from, to, a, b)) return true;
    a = b;
  }
  return false;
}

}  // namespace

Box Region::bounds() const {
  if (shape == RegionShape::circle) return Box{center, center}.grown(radius);
  if (shape == RegionShape::rectangle) return {center - size * 0.5, center + size * 0.5};
  Box box;
  for (const Point corner : points) box.include(corner);
  return box;
}

std::vector<Point> Region::outline() const {
  if (shape == RegionShape::polygon) return points;
  if (shape == RegionShape::rectangle) {
    const auto corners = corners_of(bounds());
    return {corners.begin(), corners.end()};
  }
  std::vector<Point> corners;
  for (int angle = 360; angle > 0; angle -= 2) {
    corners.push_back(center + heading_vector(angle) * radius);
  }
  return corners;
}

double Region::depth(Point p) const {
  if (shape == RegionShape::circle) return radius - distance(center, p);
  if (shape == RegionShape::rectangle) return polygon_depth(corners_of(bounds()), p);
  return polygon_depth(points, p);
}

bool Region::crosses_itself() const {
  if (shape != RegionShape::polygon) return false;
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (polygon_cuts(points, points[i - 1], points[i])) return true;
  }
  return false;
}

bool Region::cuts(Point from, Point to) const {
  if (shape == RegionShape::rectangle) return polygon_cuts(corners_of(bounds()), from, to);
  if (shape == RegionShape::polygon) return polygon_cuts(points, from, to);
  return distance_to_segment(center, from, to) < radius && (depth(from) < 0 || depth(to) < 0);
}

}  // namespace batikroot::grow
