#include "geometry/wall.hpp"

#include <optional>

namespace batikroot {
namespace {

constexpr double wall_cell = 3;

/// The side of a ring that is nearest to a place. It starts at that corner.
struct Nearby {
  std::size_t corner = 0;
  double distance = Box::far;
};

Nearby nearest_side(const Path& ring, Point p) {
  Nearby best;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const double away = distance_to_segment(p, ring[i], ring[i + 1 < ring.size() ? i + 1 : 0]);
    if (away < best.distance) best = {i, away};
  }
  return best;
}

/// The corners that are passed in going forwards from one side of a ring to another.
Path corners_between(const Path& ring, std::size_t from, std::size_t to) {
  Path corners;
  while (from != to) {
    from = (from + 1) % ring.size();
    corners.push_back(ring[from]);
  }
  return corners;
}

}  // namespace

Wall::Wall(const Region& region, double inset)
    : depths_(region, region.bounds(), wall_cell),
      inset_(inset),
      rings_(depths_.deeper_than(inset).rings) {}

Path Wall::trimmed(std::span<const Point> ring) const {
  const auto is_inside = [&](Point p) { return depth(p) > 0; };
  const auto start = std::ranges::find_if(ring, is_inside);
  if (start == ring.end()) return {};
  Path turned(start, ring.end());
  turned.insert(turned.end(), ring.begin(), start + 1);

  Path kept;
  std::optional<Point> exit;
  Point from = turned.front();
  double before = depth(from);
  for (const Point corner : std::span(turned).subspan(1)) {
    const Point side_start = from;
    const double side = distance(from, corner);
    const int steps = side < before ? 1 : floor_to_int(side / depths_.cell()) + 1;
    for (int step = 1; step <= steps; ++step) {
      const Point to = mix(side_start, corner, static_cast<double>(step) / steps);
      const double here = depth(to);
      if ((here > 0) != (before > 0)) {
        const Point crossing = mix(from, to, before / (before - here));
        if (exit) follow(*exit, crossing, kept);
        kept.push_back(crossing);
        exit = here > 0 ? std::nullopt : std::optional(crossing);
      }
      from = to;
      before = here;
    }
    if (!exit) kept.push_back(corner);
  }
  return kept;
}

// By the shorter way round the ring that is nearest.
void Wall::follow(Point from, Point to, Path& path) const {
  const Path* ring = nullptr;
  Nearby first;
  for (const Path& other : rings_) {
    const Nearby near = nearest_side(other, from);
    if (near.distance < first.distance) ring = &other, first = near;
  }
  if (ring == nullptr) return;
  const std::size_t last = nearest_side(*ring, to).corner;
  const Path forwards = corners_between(*ring, first.corner, last);
  Path backwards = corners_between(*ring, last, first.corner);
  std::ranges::reverse(backwards);
  const auto length_by = [&](const Path& way) {
    return way.empty() ? 0
                       : distance(from, way.front()) + length_of(way) + distance(way.back(), to);
  };
  const Path& shorter = length_by(forwards) <= length_by(backwards) ? forwards : backwards;
  path.insert(path.end(), shorter.begin(), shorter.end());
}

}  // namespace batikroot
