#include "scene/top_inks.hpp"

#include <numeric>

namespace batikroot {
namespace {

/// The places, sorted by the cells of a grid and row by row.
class Places {
 public:
  Places(const Canvas& canvas, std::span<const Point> places)
      : places_(places),
        scale_(1 / std::max(8.0, std::max(canvas.width, canvas.height) / 2000)),
        columns_(floor_to_int(canvas.width * scale_) + 1),
        rows_(floor_to_int(canvas.height * scale_) + 1),
        starts_(static_cast<std::size_t>(columns_) * rows_ + 1),
        sorted_(places.size()) {
    const auto cell_of = [&](Point p) { return index(column_of(p.x), row_of(p.y)); };
    for (const Point p : places) ++starts_[cell_of(p)];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::uint32_t i = 0; i < places.size(); ++i) sorted_[--starts_[cell_of(places[i])]] = i;
  }

  /// Calls `visit(index)` for each place in the box.
  template <class Visit>
  void for_each_near(const Box& box, Visit visit) const {
    const int left = column_of(box.min.x);
    const int right = column_of(box.max.x);
    for (int row = row_of(box.min.y), last = row_of(box.max.y); row <= last; ++row) {
      for (std::uint32_t i = starts_[index(left, row)]; i < starts_[index(right, row) + 1]; ++i) {
        if (box.contains(places_[sorted_[i]])) visit(sorted_[i]);
      }
    }
  }

 private:
  int column_of(double x) const {
    return static_cast<int>(std::clamp(x * scale_, 0.0, columns_ - 1.0));
  }
  int row_of(double y) const { return static_cast<int>(std::clamp(y * scale_, 0.0, rows_ - 1.0)); }
  std::size_t index(int column, int row) const {
    return static_cast<std::size_t>(row) * columns_ + column;
  }

  std::span<const Point> places_;
  double scale_;  ///< Cells for each canvas unit.
  int columns_;
  int rows_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> sorted_;
};

bool winds_round(std::span<const Vertex> corners, Point p) {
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

bool sweeps_over(std::span<const Vertex> stroke, Point p) {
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

Box reach_of(std::span<const Vertex> vertices) {
  Box box;
  float radius = 0;
  for (const Vertex vertex : vertices) {
    box.include(place_of(vertex));
    radius = std::max(radius, vertex.radius);
  }
  return box.grown(radius);
}

/// Most runs of a stroke have no place near them, and are passed over whole.
constexpr std::size_t segments_at_once = 4;

}  // namespace

std::vector<Ink> top_inks(const Scene& scene, std::span<const Point> places) {
  const Places grid(scene.canvas, places);
  std::vector<Ink> inks(places.size(), Ink::ground);
  for (const Mark& mark : scene.marks) {
    const std::span<const Vertex> vertices = scene.vertices_of(mark);
    if (mark.shape == Shape::fill) {
      grid.for_each_near(reach_of(vertices), [&](std::size_t i) {
        if (inks[i] != mark.ink && winds_round(vertices, places[i])) inks[i] = mark.ink;
      });
      continue;
    }
    for (std::size_t first = 0; first == 0 || first + 1 < vertices.size();
         first += segments_at_once) {
      const auto run =
          vertices.subspan(first, std::min(segments_at_once + 1, vertices.size() - first));
      grid.for_each_near(reach_of(run), [&](std::size_t i) {
        if (inks[i] != mark.ink && sweeps_over(run, places[i])) inks[i] = mark.ink;
      });
    }
  }
  return inks;
}

}  // namespace batikroot
