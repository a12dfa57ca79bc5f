#include "geometry/spline.hpp"

#include "core/contract.hpp"

namespace batikroot {
namespace {

/// Appends spans `first` to `last` of the natural cubic spline through distinct points, but not the
/// point that they start from. A span takes the root of its length in time, which avoids loops.
void add_spans(std::span<const Point> points, std::size_t first, std::size_t last, double step,
               Path& path) {
  const std::size_t spans = points.size() - 1;
  std::vector<double> times(spans);
  for (std::size_t i = 0; i < spans; ++i) {
    times[i] = std::max(std::sqrt(distance(points[i], points[i + 1])), 1e-9);
  }
  // The velocities solve a tridiagonal system.
  std::vector<double> upper(spans + 1);
  Path velocity(spans + 1);
  for (std::size_t i = 0; i <= spans; ++i) {
    const double before = i > 0 ? 1 / times[i - 1] : 0;
    const double after = i < spans ? 1 / times[i] : 0;
    const std::size_t previous = i > 0 ? i - 1 : 0;
    const Point pull = (points[i] - points[previous]) * (3 * before * before) +
                       (points[std::min(i + 1, spans)] - points[i]) * (3 * after * after);
    const double pivot = 2 * (before + after) - before * upper[previous];
    upper[i] = after / pivot;
    velocity[i] = (pull - velocity[previous] * before) * (1 / pivot);
  }
  for (std::size_t i = spans; i-- > 0;) velocity[i] = velocity[i] - velocity[i + 1] * upper[i];

  for (std::size_t i = first; i < last; ++i) {
    const Point out = points[i] + velocity[i] * (times[i] / 3);
    const Point in = points[i + 1] - velocity[i + 1] * (times[i] / 3);
    const int steps = floor_to_int(std::min(times[i] * times[i] / step, 1000.0)) + 1;
    for (int k = 1; k <= steps; ++k) {
      path.push_back(bezier(points[i], out, in, points[i + 1], static_cast<double>(k) / steps));
    }
  }
}

/// Fritsch and Butland's slope at an inner knot: level at a peak, else a harmonic mean.
double slope_at(std::span<const Point> knots, std::size_t i) {
  const auto secant = [&](std::size_t k) {
    return (knots[k + 1].y - knots[k].y) / (knots[k + 1].x - knots[k].x);
  };
  if (i == 0) return secant(0);
  if (i + 1 == knots.size()) return secant(i - 1);
  const double product = secant(i - 1) * secant(i);
  return product > 0 ? 2 * product / (secant(i - 1) + secant(i)) : 0;
}

}  // namespace

Path spline_through(std::span<const Point> points, double step) {
  BATIKROOT_EXPECTS(points.size() >= 2 && step > 0);
  Path path{points.front()};
  for (std::size_t first = 0, end = 1; end <= points.size(); ++end) {
    if (end < points.size() && points[end] != points[end - 1]) continue;
    if (end - first > 1)
      add_spans(points.subspan(first, end - first), 0, end - first - 1, step, path);
    first = end;
  }
  if (path.size() == 1) path.push_back(points.back());
  return path;
}

Path closed_spline_through(std::span<const Point> points, double step) {
  BATIKROOT_EXPECTS(points.size() >= 3 && step > 0);
  Path round(points.begin(), points.end());
  // To end where it starts is to give that point twice.
  auto corner = round.front() == round.back() ? round.end() - 1 : std::ranges::adjacent_find(round);
  Path path;
  if (corner != round.end()) {
    std::rotate(round.begin(), corner + 1, round.end());
    path = spline_through(round, step);
    path.pop_back();
    return path;
  }
  // The middle of three laps does not feel the ends.
  for (int lap = 1; lap < 3; ++lap) round.insert(round.end(), points.begin(), points.end());
  add_spans(round, points.size(), 2 * points.size(), step, path);
  return path;
}

Path lofted(std::span<const Path> keys, double t) {
  BATIKROOT_EXPECTS(keys.size() >= 2 && t >= 0 && t <= 1);
  const std::size_t last = keys.size() - 1;
  const double place = t * static_cast<double>(last);
  const std::size_t from = std::min(static_cast<std::size_t>(place), last - 1);
  Path path(keys.front().size());
  for (std::size_t i = 0; i < path.size(); ++i) {
    const Point a = keys[from][i];
    const Point b = keys[from + 1][i];
    const Point out = from > 0 ? (b - keys[from - 1][i]) * 0.5 : b - a;
    const Point in = from + 1 < last ? (keys[from + 2][i] - a) * 0.5 : b - a;
    path[i] =
        bezier(a, a + out * (1 / 3.0), b - in * (1 / 3.0), b, place - static_cast<double>(from));
  }
  return path;
}

double graph_at(std::span<const Point> knots, double x) {
  BATIKROOT_EXPECTS(!knots.empty());
  if (x <= knots.front().x) return knots.front().y;
  if (x >= knots.back().x) return knots.back().y;
  std::size_t i = 0;
  while (knots[i + 1].x <= x) ++i;
  const Point a = knots[i];
  const Point b = knots[i + 1];
  const double third = (b.x - a.x) / 3;
  const Point out = a + Point{1, slope_at(knots, i)} * third;
  const Point in = b - Point{1, slope_at(knots, i + 1)} * third;
  return bezier(a, out, in, b, (x - a.x) / (b.x - a.x)).y;
}

}  // namespace batikroot
