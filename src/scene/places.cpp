#include "scene/places.hpp"

#include <numeric>

namespace batikroot {

Places::Places(const Canvas& canvas, std::span<const Point> places, double cell)
    : places_(places),
      scale_(1 / std::max(cell, canvas.box().longer_side() / 2000)),
      columns_(floor_to_int(canvas.width * scale_) + 1),
      rows_(floor_to_int(canvas.height * scale_) + 1),
      starts_(static_cast<std::size_t>(columns_) * rows_ + 1),
      sorted_(places.size()) {
  const auto cell_of = [&](Point p) { return index(column_of(p.x), row_of(p.y)); };
  for (const Point p : places) ++starts_[cell_of(p)];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (std::uint32_t i = 0; i < places.size(); ++i) sorted_[--starts_[cell_of(places[i])]] = i;
}

bool Places::winds_round(std::span<const Vertex> corners, Point p) {
  int winding = 0;
  Point a = place_of(corners.back());
  for (const Vertex corner : corners) {
    const Point b = place_of(corner);
    if ((a.y > p.y) != (b.y > p.y) && p.x < mix(a.x, b.x, (p.y - a.y) / (b.y - a.y))) {
      winding += a.y < b.y ? 1 : -1;
    }
    a = b;
  }
  return winding != 0;
}

bool Places::sweeps_over(std::span<const Vertex> stroke, Point p) {
  for (std::size_t end = stroke.size() > 1 ? 1 : 0; end < stroke.size(); ++end) {
    const Vertex from = stroke[end > 0 ? end - 1 : 0];
    const Vertex to = stroke[end];
    const double t = nearest_along(p, place_of(from), place_of(to));
    const Point arm = p - mix(place_of(from), place_of(to), t);
    const double radius = mix(from.radius, to.radius, t);
    if (dot(arm, arm) <= radius * radius) return true;
  }
  return false;
}

}  // namespace batikroot
