#include "scene/top_inks.hpp"

#include <numeric>

namespace batikroot {
namespace {

/// The places, sorted by the cells of a grid and row by row.
class Places {
 public:
  Places(const Canvas& canvas, std::span<const Point> places)
      : cell_(std::max(4.0, std::max(canvas.width, canvas.height) / 2000)),
        columns_(floor_to_int(canvas.width / cell_) + 1),
        rows_(floor_to_int(canvas.height / cell_) + 1),
        starts_(static_cast<std::size_t>(columns_) * rows_ + 1),
        sorted_(places.size()) {
    const auto cell_of = [&](Point p) { return index(column_of(p.x), row_of(p.y)); };
    for (const Point p : places) ++starts_[cell_of(p)];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::uint32_t i = 0; i < places.size(); ++i) sorted_[--starts_[cell_of(places[i])]] = i;
  }

  /// Calls `visit(index)` for each place in the box, and some near it.
  template <class Visit>
  void for_each_near(const Box& box, Visit visit) const {
    const int left = column_of(box.min.x);
    const int right = column_of(box.max.x);
    for (int row = row_of(box.min.y), last = row_of(box.max.y); row <= last; ++row) {
      for (std::uint32_t i = starts_[index(left, row)]; i < starts_[index(right, row) + 1]; ++i) {
        visit(sorted_[i]);
      }
    }
  }

 private:
  int column_of(double x) const {
    return static_cast<int>(std::clamp(x / cell_, 0.0, columns_ - 1.0));
  }
  int row_of(double y) const { return static_cast<int>(std::clamp(y / cell_, 0.0, rows_ - 1.0)); }
  std::size_t index(int column, int row) const {
    return static_cast<std::size_t>(row) * columns_ + column;
  }

  double cell_;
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

bool sweeps_over(Vertex from, Vertex to, Point p) {
  const double t = nearest_along(p, place_of(from), place_of(to));
  const Point arm = p - mix(place_of(from), place_of(to), t);
  const double radius = mix(from.radius, to.radius, t);
  return dot(arm, arm) <= radius * radius;
}

}  // namespace

std::vector<Ink> top_inks(const Scene& scene, std::span<const Point> places) {
  const Places grid(scene.canvas, places);
  std::vector<Ink> inks(places.size(), Ink::ground);
  for (const Mark& mark : scene.marks) {
    const std::span<const Vertex> vertices = scene.vertices_of(mark);
    if (mark.shape == Shape::fill) {
      Box box;
      for (const Vertex vertex : vertices) box.include(place_of(vertex));
      grid.for_each_near(box, [&](std::size_t i) {
        if (inks[i] != mark.ink && winds_round(vertices, places[i])) inks[i] = mark.ink;
      });
      continue;
    }
    for (std::size_t end = vertices.size() > 1 ? 1 : 0; end < vertices.size(); ++end) {
      const Vertex from = vertices[end > 0 ? end - 1 : 0];
      const Vertex to = vertices[end];
      const Box box =
          box_around(place_of(from), place_of(to)).grown(std::max(from.radius, to.radius));
      grid.for_each_near(box, [&](std::size_t i) {
        if (sweeps_over(from, to, places[i])) inks[i] = mark.ink;
      });
    }
  }
  return inks;
}

}  // namespace batikroot
