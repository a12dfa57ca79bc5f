// The pieces of a polygon, and the room that it takes.
#include "compose/motif/unfold.hpp"
#include "geometry/distance_field.hpp"

namespace batikroot::compose {

std::vector<Knot> cover_of(const std::vector<Path>& rings) {
  constexpr double cells = 36;  // Along its longer side.
  if (rings.empty()) return {};
  Region area{rings};
  if (signed_area(rings.front()) < 0) {
    for (Path& ring : area.rings) std::ranges::reverse(ring);
  }
  const Box bounds = area.bounds();
  const double cell = std::max(bounds.width(), bounds.height()) / cells;
  // A thin line would slip through the grid.
  for (const Path& ring : rings) {
    for (const Point p : spaced(closed(ring), cell))
      area.add_piece(ring_of(Box{p, p}.grown(0.55 * cell)));
  }
  return DistanceField::rough(area, cell).discs();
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
      if (std::max(bounds.width(), bounds.height()) * form.length > least_side)
        pieces.push_back(form);
      first = last;
    }
  }
  return pieces;
}

}  // namespace batikroot::compose
