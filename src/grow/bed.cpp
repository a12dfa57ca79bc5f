#include "grow/bed.hpp"

namespace batikroot::grow {

Box Bed::field() const {
  const Box whole = container.exists() ? container.bounds() : canvas.box();
  // A margin too wide for the bed still leaves a sliver in the middle.
  return whole.grown(-std::min(layout.margin, 0.49 * std::min(whole.width(), whole.height())));
}

double Bed::depth(Point p) const {
  double nearest = container.exists() ? container.depth(p) : Box::far;
  for (const Region& obstacle : obstacles) {
    if (obstacle.exists()) nearest = std::min(nearest, -obstacle.depth(p));
  }
  return nearest;
}

bool Bed::cuts(Point from, Point to) const {
  const auto in_the_way = [&](const Region& wall) { return wall.exists() && wall.cuts(from, to); };
  return in_the_way(container) || std::ranges::any_of(obstacles, in_the_way);
}

}  // namespace batikroot::grow
