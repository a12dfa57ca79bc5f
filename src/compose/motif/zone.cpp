#include "compose/motif/zone.hpp"

namespace batikroot::compose {
namespace {

/// Of the grid that depths are measured on, in widths of the pen.
constexpr double depth_cell = 1.1;

/// Measuring this many takes about as long as drawing a mark.
constexpr std::size_t samples_a_mark = 40;

std::span<const Point> stretch_of(const Surface& form, Margin margin) {
  const std::span<const Point> ring = form.region.rings.front();
  const std::size_t end = std::min(form.tip_end, ring.size() - 1);
  const std::size_t begin = std::min(form.tip_begin, end);
  const std::size_t middle = (begin + end) / 2;
  if (margin == Margin::left) return ring.first(middle + 1);
  return margin == Margin::right ? ring.subspan(middle) : ring.subspan(begin, end - begin + 1);
}

}  // namespace

const DistanceField& Depths::from(Margin margin) {
  std::optional<DistanceField>& whole = fields_[static_cast<std::size_t>(Margin::all)];
  if (!whole) {
    whole.emplace(form_.region, form_.region.bounds(), depth_cell * pen_.width());
    pen_.painter().spend(whole->samples() / samples_a_mark);
  }
  std::optional<DistanceField>& field = fields_[static_cast<std::size_t>(margin)];
  if (!field) field = whole->from_edge(stretch_of(form_, margin));
  return *field;
}

Zone::Zone(Depths& form, const Isen& isen, double pen)
    : whole_(form.from(Margin::all)),
      edge_(form.from(isen.edge)),
      across_(isen.across),
      depth_{isen.depth.min * pen, isen.depth.max * pen},
      clear_(isen.clear * pen) {
  if (isen.side == Side::left) across_.min = std::max(across_.min, 0.0);
  if (isen.side == Side::right) across_.max = std::min(across_.max, 0.0);
}

double Zone::room_at(Point p) const {
  const double whole = whole_.at(p);
  const double depth = &edge_ == &whole_ ? whole : edge_.at(p);
  return std::min({whole - clear_, depth - depth_.min, depth_.max - depth});
}

Region Zone::region(const Path& patch) const {
  // Half of the contour covers what a patch may stick out by.
  const auto fits = [&](Point p) { return room_at(p) > -whole_.cell() / 2; };
  if (!patch.empty() && std::ranges::all_of(patch, fits)) return {{patch}};
  DistanceField field = whole_;
  field.inset(clear_);
  field.keep_within(edge_, depth_);
  if (!patch.empty()) field.keep_within(whole_.for_region({{patch}}), {0, Box::far});
  return field.deeper_than(0);
}

}  // namespace batikroot::compose
