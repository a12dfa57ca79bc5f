#include "compose/motif/polygon.hpp"

#include <array>

#include "geometry/distance_field.hpp"

namespace batikroot::compose {

namespace {

bool is_rigid_polygon(const Part& part) {
  const auto is_fixed = [](Interval range) { return range.min == range.max; };
  return part.form == Form::polygon && part.sway == 0 && part.mirror != Mirror::chance &&
         part.min_size == 0 &&
         std::ranges::all_of(std::array{part.count, part.turn, part.scale, part.length}, is_fixed);
}

}  // namespace

void add_polygon(Region& area, const Placed& polygon, const Warp& warp, double cell) {
  const Transform place = polygon.pose().transform();
  const bool reversed = (signed_area(polygon.part->rings.front()) < 0) != place.reflects();
  for (const Path& corners : polygon.part->rings) {
    Path ring = mapped(corners, [&](Point p) { return warp(place(p)); });
    // A thin line would slip through the grid.
    for (const Point p : spaced(closed(ring), cell))
      area.add_piece(ring_of(Box{p, p}.grown(0.51 * cell)));
    if (reversed) std::ranges::reverse(ring);
    area.rings.push_back(std::move(ring));
  }
}

std::vector<Knot> rigid_body_of(const Motif& motif) {
  constexpr double cells = 56;  // Along its longer side.
  constexpr double most_forms = 16;
  if (motif.warp > 0 || !std::ranges::all_of(motif.parts, is_rigid_polygon) ||
      bounds_of(motif).forms > most_forms)
    return {};
  const Pose pose{.size = 1};
  const Warp none(pose, 0, {}, Random(0));
  const std::vector<Placed> forms = unfold(motif, pose, Random(0));
  Box bounds;
  for (const Placed& form : forms) {
    const Transform place = form.pose().transform();
    for (const Path& ring : form.part->rings) {
      for (const Point p : ring) bounds.include(place(p));
    }
  }
  const double cell = bounds.longer_side() / cells;
  Region area;
  for (const Placed& form : forms) add_polygon(area, form, none, cell);
  std::vector<Knot> discs = DistanceField::rough(area, cell).discs();
  for (Knot& disc : discs) disc.at.y = -disc.at.y;
  return discs;
}

std::vector<Placed> in_pieces(const std::vector<Placed>& forms) {
  constexpr double least_side = 0.15;  // In canvas units.
  std::vector<Placed> pieces;
  for (Placed form : forms) {
    if (form.part->form != Form::polygon) {
      pieces.push_back(form);
      continue;
    }
    const std::vector<Path>& rings = form.part->rings;
    const double way = signed_area(rings.front());
    const auto is_piece = [&](const Path& ring) { return signed_area(ring) * way > 0; };
    for (auto first = rings.begin(); first != rings.end();) {
      const auto last = std::find_if(first + 1, rings.end(), is_piece);
      form.rings = {first, last};
      const Box bounds = bounds_of(*first);
      if (bounds.longer_side() * form.length > least_side) pieces.push_back(form);
      first = last;
    }
  }
  return pieces;
}

}  // namespace batikroot::compose
