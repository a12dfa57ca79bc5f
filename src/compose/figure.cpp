#include "compose/figure.hpp"

#include "core/contract.hpp"

namespace batikroot::compose {
namespace {

constexpr double cell_size = 20;

/// Shares of the whole time that a motif takes to open, and a root to thicken.
constexpr double opening = 0.15;
constexpr double thickening = 0.6;

std::vector<Strand> strands_at(std::vector<Strand> strands, double now, double end) {
  for (Strand& strand : strands) {
    const double finest = strand.knots.back().half;
    std::size_t count = 0;
    for (; count < strand.knots.size() && strand.births[count] <= now; ++count) {
      const double born = strand.births[count];
      const double grown = (now - born) / std::min(thickening * end, end - born);
      strand.knots[count].half = mix(finest, strand.knots[count].half, std::min(grown, 1.0));
    }
    // The growing end lies part of the way to the next knot.
    if (count > 0 && count < strand.knots.size()) {
      const double from = strand.births[count - 1];
      const double t = (now - from) / (strand.births[count] - from);
      strand.knots[count] = {mix(strand.knots[count - 1].at, strand.knots[count].at, t), finest};
      ++count;
    }
    strand.knots.resize(count);
    strand.births.resize(count);
  }
  return strands;
}

std::vector<Ornament> ornaments_at(const std::vector<Ornament>& ornaments, double now, double end) {
  std::vector<Ornament> opened;
  for (Ornament ornament : ornaments) {
    ornament.size *= std::min((now - ornament.birth) / (opening * end), 1.0);
    if (ornament.size > 1) opened.push_back(ornament);
  }
  return opened;
}

}  // namespace

Figure Figure::at_age(double age) const {
  BATIKROOT_EXPECTS(age >= 0 && age <= 1);
  double last_birth = 1e-6;
  for (const Strand& root : roots) last_birth = std::max<double>(last_birth, root.births.back());
  const double end = last_birth / (1 - opening);
  const double now = age * end;
  return {strands_at(roots, now, end), strands_at(sprigs, now, end), ornaments_at(leaves, now, end),
          ornaments_at(flowers, now, end), seeds};
}

Occupancy::Occupancy(const grow::Bed& bed) : bed_(bed), space_(bed.canvas, cell_size, bed.limits) {}

void Occupancy::add(const Capsule& capsule) {
  constexpr double beyond_the_edge = 100;
  if (!bed_.canvas.wraps() &&
      !capsule.bounds().overlaps(bed_.canvas.box().grown(beyond_the_edge))) {
    return;
  }
  // In pieces, or a long slanting line would be listed in every cell of its box.
  const int pieces = floor_to_int(distance(capsule.a, capsule.b) / (3 * cell_size)) + 1;
  for (int i = 0; i < pieces; ++i) {
    space_.add({mix(capsule.a, capsule.b, static_cast<double>(i) / pieces),
                mix(capsule.a, capsule.b, (i + 1.0) / pieces), capsule.radius, capsule.id});
  }
}

// Knots are closer than finding room needs, so a run of them makes one capsule.
void Occupancy::add(const Strand& strand, std::int32_t owner) {
  constexpr double shortest = 5;
  std::size_t from = 0;
  for (std::size_t to = 1; to < strand.knots.size(); ++to) {
    const Knot& a = strand.knots[from];
    const Knot& b = strand.knots[to];
    if (to + 1 < strand.knots.size() && dot(b.at - a.at, b.at - a.at) < shortest * shortest)
      continue;
    add({a.at, b.at, std::max(a.half, b.half), owner});
    from = to;
  }
}

void Occupancy::add(const Ornament& ornament) {
  for (Capsule capsule : footprint_of(ornament)) {
    capsule.id = no_owner;
    add(capsule);
  }
}

void Occupancy::add(const Figure& figure) {
  for (const auto* strands : figure.all_strands()) {
    for (const Strand& strand : *strands) add(strand);
  }
  for (const auto* ornaments : figure.all_ornaments()) {
    for (const Ornament& ornament : *ornaments) add(ornament);
  }
}

bool Occupancy::has_room(Point center, double radius, std::int32_t owner) const {
  const Box area = Box{center, center}.grown(radius);
  const bool taken = space_.any(area, [&](const Capsule& other, Point shift) {
    return other.within(center - shift, radius) && (owner == no_owner || other.id != owner);
  });
  if (taken || (bed_.has_walls() && bed_.depth(center) < radius)) return false;
  // A motif cut by a mirror's edge would run into its own reflection.
  return bed_.canvas.repeat != Repeat::mirror || bed_.canvas.box().grown(-radius).contains(center);
}

}  // namespace batikroot::compose
