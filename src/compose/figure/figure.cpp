#include "compose/figure/figure.hpp"

#include "core/contract.hpp"

namespace batikroot::compose {
namespace {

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
  return {strands_at(roots, now, end),
          strands_at(sprigs, now, end),
          ornaments_at(leaves, now, end),
          ornaments_at(flowers, now, end),
          seeds,
          strands_at(scrolls, now, end),
          leading};
}

}  // namespace batikroot::compose
