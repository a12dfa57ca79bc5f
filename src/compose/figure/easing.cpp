#include "compose/figure/easing.hpp"

#include "geometry/ribbon.hpp"

namespace batikroot::compose {
namespace {

/// Points for each length of easing. A pass of smoothing spreads a corner by a third of a step
/// squared, so this many passes spread it by a third of that length either way.
constexpr int steps_a_length = 6;
constexpr int passes = 8;

constexpr double finest_step = 1;

/// The knots of `parent` that lead up to a fork, from `back` before it to a third of that.
Path approach(const Strand& parent, Point fork, double back) {
  const auto from_fork = [&](const Knot& knot) { return distance(knot.at, fork); };
  Path path;
  for (auto knot = std::ranges::min_element(parent.knots, {}, from_fork);; --knot) {
    const bool last = knot == parent.knots.begin() || from_fork(*knot) > back;
    if (last || from_fork(*knot) > back / 3) path.push_back(knot->at);
    if (last) break;
  }
  std::ranges::reverse(path);
  return path;
}

}  // namespace

void ease(std::vector<Strand>& strands, double length) {
  if (length == 0) return;
  const double step = std::max(length / steps_a_length, finest_step);
  for (Strand& strand : strands) {
    Path path;
    if (strand.parent >= 0)
      path = approach(strands[strand.parent], strand.knots.front().at, length);
    for (const Knot& knot : strand.knots) path.push_back(knot.at);
    constexpr double print_step = 3;
    path = smoothed(spaced(smoothed(spaced(path, step), passes), std::min(step, print_step)), 2);

    const Ribbon grown(strand.knots);
    const Interval born{strand.births.front(), strand.births.back()};
    strand.knots.clear();
    strand.births.clear();
    for (const Point at : path) {
      const double share =
          static_cast<double>(strand.knots.size()) / static_cast<double>(path.size() - 1);
      strand.knots.push_back({at, grown.rib(share * grown.length()).half});
      strand.births.push_back(static_cast<float>(mix(born.min, born.max, share)));
    }
  }
}

}  // namespace batikroot::compose
