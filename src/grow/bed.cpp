#include "grow/bed.hpp"

namespace batikroot::grow {
namespace {

/// On a repeat, an obstacle this far beyond an edge still counts.
constexpr double across_the_edge = 100;

/// Calls `visit(obstacle, shift)` for each obstacle, with the shifts that bring `p` to its copies.
template <class Visit>
void for_each_obstacle(const Bed& bed, Point p, Visit visit) {
  const auto visit_all = [&](Point shift) {
    for (const Enclosure& obstacle : bed.obstacles) {
      if (obstacle.exists()) visit(obstacle, shift);
    }
  };
  if (bed.obstacles.empty() || !bed.canvas.wraps()) return visit_all({});
  bed.canvas.for_each_copy(Box{p, p}.grown(across_the_edge), visit_all);
}

/// No wall is nearer than the depth, so the walk along the segment may stride that far.
bool leaves_field(const Bed& bed, Point from, Point to) {
  constexpr double least_stride = 2;
  const double whole = distance(from, to);
  for (double back = 0; back < whole;) {
    const double depth = bed.field->depth(mix(to, from, back / whole)) - bed.field_margin;
    if (depth <= 0) return true;
    back += std::max(depth, least_stride);
  }
  return false;
}

}  // namespace

std::uint64_t Layout::places() const {
  switch (type) {
    case LayoutType::radial: return groups;
    case LayoutType::center: return 1;
    case LayoutType::fixed: return points.size();
    case LayoutType::none: return 0;
    default: return count;
  }
}

Box Bed::planting_box() const {
  Box whole = frame ? common(canvas.box(), *frame, canvas.box()) : canvas.box();
  if (container.exists()) whole = common(container.bounds(), whole, container.bounds());
  if (container.is_stencil()) return whole;
  // A margin too wide for the bed still leaves a sliver in the middle.
  return whole.grown(-std::min(layout.margin, 0.49 * std::min(whole.width(), whole.height())));
}

double Bed::depth(Point p) const {
  double nearest = frame ? frame->depth(p) : Box::far;
  if (field) nearest = std::min(nearest, field->depth(p) - field_margin);
  if (container.exists()) nearest = std::min(nearest, container_depth(p));
  for_each_obstacle(*this, p, [&](const Enclosure& obstacle, Point shift) {
    nearest = std::min(nearest, -obstacle.depth(p + shift));
  });
  return nearest;
}

// Copies that stand half a tile apart cross an edge, and come back in at the other side.
double Bed::container_depth(Point p) const {
  const double depth = container.depth(p);
  if (depth > 0 || container.copies.empty() || !canvas.wraps()) return depth;
  return std::max({depth, container.depth(p + canvas.tile_origin(1, 0)),
                   container.depth(p + canvas.tile_origin(0, 1))});
}

bool Bed::has_stencil() const {
  return container.is_stencil() || std::ranges::any_of(obstacles, &Enclosure::is_stencil);
}

bool Bed::cuts(Point from, Point to) const {
  bool cut =
      (field && leaves_field(*this, from, to)) || (container.exists() && container.cuts(from, to));
  for_each_obstacle(*this, to, [&](const Enclosure& obstacle, Point shift) {
    cut = cut || obstacle.cuts(from + shift, to + shift);
  });
  return cut;
}

}  // namespace batikroot::grow
