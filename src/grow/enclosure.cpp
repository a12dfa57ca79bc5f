#include "grow/enclosure.hpp"

#include "geometry/region.hpp"
#include "geometry/transform.hpp"

namespace batikroot::grow {
namespace {

std::vector<Path> moved_rings(std::vector<Path> rings, Point by) {
  for (Path& ring : rings) ring = mapped(std::move(ring), Transform::moving(by));
  return rings;
}

Box bounds_of_first(const Enclosure& wall) {
  if (wall.is_stencil()) {
    return {wall.stencil->bounds().min + wall.center, wall.stencil->bounds().max + wall.center};
  }
  if (wall.shape == EnclosureShape::polygon) return bounds_of(wall.points);
  if (wall.shape == EnclosureShape::circle) return Box{wall.center, wall.center}.grown(wall.radius);
  return {wall.center - wall.size * 0.5, wall.center + wall.size * 0.5};
}

double depth_in_first(const Enclosure& wall, Point p) {
  if (wall.is_stencil()) return wall.stencil->depth(p - wall.center);
  if (wall.shape == EnclosureShape::circle) return wall.radius - distance(wall.center, p);
  if (wall.shape == EnclosureShape::polygon) return depth_in(wall.points, p);
  return depth_in(bounds_of_first(wall).corners(), p);
}

bool cuts_first(const Enclosure& wall, Point from, Point to) {
  if (wall.is_stencil()) return wall.stencil->cuts(from - wall.center, to - wall.center);
  if (wall.shape == EnclosureShape::polygon) return cuts_ring(wall.points, from, to);
  if (wall.shape == EnclosureShape::rectangle) {
    return cuts_ring(bounds_of_first(wall).corners(), from, to);
  }
  return distance_to_segment(wall.center, from, to) < wall.radius &&
         (depth_in_first(wall, from) < 0 || depth_in_first(wall, to) < 0);
}

}  // namespace

Box Enclosure::bounds() const {
  const Box first = bounds_of_first(*this);
  Box all = first;
  for (const Point shift : copies) {
    all.include(first.min + shift);
    all.include(first.max + shift);
  }
  return all;
}

Region Enclosure::region() const {
  if (is_stencil()) return {moved_rings(stencil->region().rings, center)};
  if (shape == EnclosureShape::polygon) return {{points}};
  if (shape == EnclosureShape::rectangle) return {{ring_of(bounds_of_first(*this))}};
  Path corners;
  for (int angle = 360; angle > 0; angle -= 2) {
    corners.push_back(center + heading_vector(angle) * radius);
  }
  return {{corners}};
}

std::vector<Path> Enclosure::offset(double by) const {
  if (is_stencil()) return moved_rings(stencil->offset(by), center);
  return {offset_ring(region().rings.front(), by)};
}

double Enclosure::depth(Point p) const {
  double deepest = depth_in_first(*this, p);
  for (const Point shift : copies) {
    if (deepest < 0) deepest = std::max(deepest, depth_in_first(*this, p - shift));
  }
  return deepest;
}

bool Enclosure::crosses_itself() const {
  if (shape != EnclosureShape::polygon) return false;
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (cuts_ring(points, points[i - 1], points[i])) return true;
  }
  return false;
}

bool Enclosure::cuts(Point from, Point to) const {
  return cuts_first(*this, from, to) || std::ranges::any_of(copies, [&](Point shift) {
           return cuts_first(*this, from - shift, to - shift);
         });
}

void Enclosure::move(Point by) {
  center = center + by;
  points = mapped(points, Transform::moving(by));
}

std::vector<Enclosure> Enclosure::one_by_one() const {
  std::vector<Enclosure> all(copies.size() + 1, {shape, center, radius, size, points});
  for (Enclosure& wall : all) wall.stencil = stencil;
  for (std::size_t i = 0; i < copies.size(); ++i) all[i + 1].move(copies[i]);
  return all;
}

}  // namespace batikroot::grow
