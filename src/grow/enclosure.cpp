#include "grow/enclosure.hpp"

#include <array>

#include "geometry/region.hpp"

namespace batikroot::grow {
namespace {

std::array<Point, 4> corners_of(const Box& box) {
  return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

}  // namespace

Box Enclosure::bounds() const {
  if (shape == EnclosureShape::circle) return Box{center, center}.grown(radius);
  if (shape == EnclosureShape::rectangle) return {center - size * 0.5, center + size * 0.5};
  return bounds_of(points);
}

std::vector<Point> Enclosure::outline() const {
  if (shape == EnclosureShape::polygon) return points;
  if (shape == EnclosureShape::rectangle) {
    const auto corners = corners_of(bounds());
    return {corners.begin(), corners.end()};
  }
  std::vector<Point> corners;
  for (int angle = 360; angle > 0; angle -= 2) {
    corners.push_back(center + heading_vector(angle) * radius);
  }
  return corners;
}

double Enclosure::depth(Point p) const {
  if (shape == EnclosureShape::circle) return radius - distance(center, p);
  if (shape == EnclosureShape::rectangle) return depth_in(corners_of(bounds()), p);
  return depth_in(points, p);
}

bool Enclosure::crosses_itself() const {
  if (shape != EnclosureShape::polygon) return false;
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (cuts_ring(points, points[i - 1], points[i])) return true;
  }
  return false;
}

bool Enclosure::cuts(Point from, Point to) const {
  if (shape == EnclosureShape::rectangle) return cuts_ring(corners_of(bounds()), from, to);
  if (shape == EnclosureShape::polygon) return cuts_ring(points, from, to);
  return distance_to_segment(center, from, to) < radius && (depth(from) < 0 || depth(to) < 0);
}

}  // namespace batikroot::grow
