// Choosing a motif, and where its forms lie. Drawing them is in ornament_drawing.cpp.
#include "compose/motif/ornament.hpp"

#include "compose/motif/polygon.hpp"
#include "core/contract.hpp"
#include "geometry/distance_field.hpp"

namespace batikroot::compose {
namespace {

/// Of the grid that a body is found on: cells for each size of the motif, the range of a cell in
/// canvas units, and the most cells from side to side.
constexpr double body_cells = 24;
constexpr Interval body_cell{1.5, 5};
constexpr double most_body_cells = 128;

/// Steps of a search for room that take as long as shaping a point, and as measuring a sample.
constexpr std::uint64_t effort_a_point = 12;
constexpr std::uint64_t effort_a_sample = 5;

void find_body(Ornament& ornament) {
  if (!ornament.motif->body.empty()) {
    ornament.body = ornament.motif->body;
    ornament.effort = ornament.body.size();
    return;
  }
  if (std::ranges::none_of(ornament.motif->parts, is_free, &Part::form)) return;
  double cell = std::clamp(ornament.size / body_cells, body_cell.min, body_cell.max);
  const Warp warp = warp_of(ornament);
  Region area;
  std::vector<Path> spines;  // Of the forms that might slip through the grid.
  for (const Placed& form : forms_of(ornament)) {
    ornament.effort += 10 * effort_a_point;
    if (!is_free(form.part->form)) continue;
    if (form.part->form == Form::polygon) {
      add_polygon(area, form, warp, cell);
      continue;
    }
    Surface surface = surface_of(form, warp, 2.5 * cell);
    const bool is_line = surface.region.rings.empty();
    if (is_line || form.width < 4 * cell) spines.push_back(surface.mesh.line({0, 0}, {1, 0}, 10));
    if (!is_line) area.add_piece(std::move(surface.region.rings.front()));
  }
  for (const Path& spine : spines) area.add_piece(Ribbon::band(spine, 0.7 * cell, false).outline());
  if (area.rings.empty()) return;
  const Box bounds = area.bounds();
  cell = std::max(cell, bounds.longer_side() / most_body_cells);
  const DistanceField depths = DistanceField::rough(area, cell);
  for (const Knot& disc : depths.discs()) {
    ornament.body.push_back({Point{disc.at.x, -disc.at.y} * (1 / ornament.size),
                             (disc.half + cell / 3) / ornament.size});
  }
  for (const Path& ring : area.rings) ornament.effort += effort_a_point * ring.size();
  ornament.effort +=
      effort_a_sample * depths.samples() + ornament.body.size() * ornament.body.size();
}

double misfit(const Motif& motif, double size) {
  return std::max({0.0, motif.sizes.min - size, size - motif.sizes.max});
}

}  // namespace

Ink Ornament::dyed(Ink ink) const {
  const std::vector<Ink>& dyes = motif->dyes;
  if (dyes.empty()) return ink;
  if (ink == dyes.front()) return dye;
  return ink == dye ? dyes.front() : ink;
}

std::vector<Isen> Ornament::dyed(std::vector<Isen> fillers, bool sides_swapped) const {
  for (Isen& isen : fillers) {
    isen.ink = dyed(isen.ink);
    if (isen.trim) isen.trim = dyed(*isen.trim);
    if (sides_swapped) isen.side = opposite(isen.side);
  }
  return fillers;
}

Ornament choose_ornament(std::span<const Motif> motifs, double size, Random random,
                         std::vector<int>* uses) {
  BATIKROOT_EXPECTS(!motifs.empty());
  if (uses != nullptr) uses->resize(motifs.size());
  const auto rank = [&](const Motif& motif) {
    return std::pair(misfit(motif, size), uses != nullptr ? (*uses)[&motif - motifs.data()] : 0);
  };
  const auto best = rank(*std::ranges::min_element(motifs, {}, rank));
  const auto weight = [&](const Motif& motif) { return rank(motif) == best ? motif.weight : 0; };
  double total = 0;
  for (const Motif& motif : motifs) total += weight(motif);

  Ornament ornament{{.size = size}, motifs.data()};
  double draw = random.fraction() * total;
  for (const Motif& motif : motifs) {
    if (weight(motif) > 0 && draw >= 0) ornament.motif = &motif;
    draw -= weight(motif);
  }
  if (uses != nullptr) ++(*uses)[ornament.motif - motifs.data()];
  ornament.build = random.fork("build");
  find_body(ornament);
  const std::vector<Ink>& dyes = ornament.motif->dyes;
  if (!dyes.empty()) ornament.dye = dyes[random.index(dyes.size())];
  ornament.flipped = random.chance(0.5);
  ornament.hand = random.fork("hand");
  return ornament;
}

Ornament ornament_in_row(std::span<const Motif> motifs, std::size_t number, const Pose& pose,
                         Random random) {
  BATIKROOT_EXPECTS(!motifs.empty());
  const Motif& motif = motifs[number % motifs.size()];
  const Ink dye = motif.dyes.empty() ? Ink::primary : motif.dyes[number % motif.dyes.size()];
  return {pose, &motif, dye, random.fork("build"), random};
}

std::vector<Placed> forms_of(const Ornament& ornament) {
  std::vector<Placed> forms = unfold(*ornament.motif, ornament.pose(), ornament.build);
  const Warp warp = warp_of(ornament);
  for (Placed& form : forms) {
    if (!is_free(form.part->form)) form.base = warp(form.base);
  }
  return forms;
}

Warp warp_of(const Ornament& ornament) {
  return {ornament.pose(), ornament.motif->warp, ornament.stretch, ornament.build.fork("warp")};
}

std::vector<Capsule> footprint_of(const Ornament& ornament) {
  std::vector<Capsule> capsules;
  double covered = 0;  // One disc about the origin stands for all the close rings.
  for (const Part& part : ornament.motif->parts) {
    const bool close_ring =
        !is_free(part.form) && part.spread >= 360 && part.count.min >= 5 && part.at == Point{};
    const double reach = part.start + part.scale.max * (part.form == Form::disc ? part.width.max / 2
                                                                                : part.length.max);
    if (close_ring && ornament.size >= part.min_size) {
      covered = std::max(covered, reach * ornament.size);
    }
  }
  if (covered > 0) capsules.push_back({ornament.origin, ornament.origin, covered});

  const Transform place = ornament.pose().transform();
  for (const Knot& disc : ornament.body) {
    capsules.push_back({place(disc.at), place(disc.at), disc.half * ornament.size});
  }

  for (const Placed& form : forms_of(ornament)) {
    if (is_free(form.part->form)) continue;
    const bool disc = form.part->form == Form::disc;
    const double reach = disc ? form.width / 2 : form.length;
    if (distance(ornament.origin, form.base) + reach <= covered + 0.01) continue;
    if (disc) {
      capsules.push_back({form.base, form.base, reach});
      continue;
    }
    const std::vector<Knot> spine = rough_spine(form);
    for (std::size_t i = 1; i < spine.size(); ++i) {
      capsules.push_back({spine[i].at, spine[i].at, std::max(spine[i].half, form.length / 20)});
    }
  }
  return capsules;
}

}  // namespace batikroot::compose
