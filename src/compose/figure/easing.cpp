#include "compose/figure/easing.hpp"

#include "geometry/ribbon.hpp"

namespace batikroot::compose {
namespace {

/// Points for each length of easing. A pass of smoothing spreads a corner by a third of a step
/// squared, so this many passes spread it by a third of that length either way.
constexpr int steps_a_length = 6;
constexpr int passes = 8;

constexpr double finest_step = 1;

std::vector<Knot>::const_iterator nearest_knot(const Strand& strand, Point p) {
  return std::ranges::min_element(strand.knots, {},
                                  [&](const Knot& knot) { return distance(knot.at, p); });
}

/// The knots of `parent` that lead up to a fork, from `back` before it to a third of that.
Path approach(const Strand& parent, Point fork, double back) {
  const auto from_fork = [&](const Knot& knot) { return distance(knot.at, fork); };
  Path path;
  for (auto knot = nearest_knot(parent, fork);; --knot) {
    const bool last = knot == parent.knots.begin() || from_fork(*knot) > back;
    if (last || from_fork(*knot) > back / 3) path.push_back(knot->at);
    if (last) break;
  }
  std::ranges::reverse(path);
  return path;
}

}  // namespace

void trim(std::vector<Strand>& strands, const grow::Plant& plant, double length) {
  if (length == 0) return;
  constexpr std::size_t past_a_fork = 4;  // Knots.
  std::vector<std::size_t> fewest(strands.size(), past_a_fork);
  for (const Strand& strand : strands) {
    if (strand.parent < 0) continue;
    const Strand& parent = strands[strand.parent];
    const auto fork = static_cast<std::size_t>(nearest_knot(parent, strand.knots.front().at) -
                                               parent.knots.begin());
    fewest[strand.parent] = std::max(fewest[strand.parent], fork + past_a_fork);
  }
  for (std::size_t i = 0; i < strands.size(); ++i) {
    Strand& strand = strands[i];
    if (!plant.is_bare_tip(strand.tip)) continue;
    const Point tip = strand.knots.back().at;
    while (strand.knots.size() > fewest[i] && distance(strand.knots.back().at, tip) < length) {
      strand.knots.pop_back();
      strand.births.pop_back();
    }
  }
}

void reach_flowers(std::vector<Strand>& strands, const grow::Plant& plant) {
  constexpr double beneath = 0.55;  // Of the way to the flower's centre.
  std::vector<Strand*> ending_at(plant.size());
  for (Strand& strand : strands) ending_at[strand.tip] = &strand;
  for (const grow::Site& site : plant.sites) {
    Strand* const strand = ending_at[site.node];
    if (site.organ != grow::Organ::flower || site.offset == 0 || strand == nullptr) continue;
    const Point arm = heading_vector(site.heading) * (beneath * site.offset);
    strand->knots.push_back({plant.at(site.node) + arm, strand->knots.back().half});
    strand->births.push_back(strand->births.back());
  }
}

void ease(std::vector<Strand>& strands, double length) {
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
