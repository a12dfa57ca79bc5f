// Choosing a motif, and where its forms lie. Drawing them is in ornament_drawing.cpp.
#include "compose/motif/ornament.hpp"

#include "core/contract.hpp"

namespace batikroot::compose {
namespace {

bool is_ring(const Part& part) {
  return part.spread >= 360;
}

/// From -1 at the right of a fan to 1 at its left.
double fan_position(const Part& part, int index) {
  return part.count == 1 || is_ring(part) ? 0 : 2.0 * index / (part.count - 1) - 1;
}

/// A fan is drawn from its sides inwards. A ring of straight petals goes by alternate ones, so
/// that it stays symmetric; bent ones overlap like a pinwheel.
int nth_drawn(const Part& part, int n) {
  if (!is_ring(part)) return n % 2 == 0 ? n / 2 : part.count - 1 - n / 2;
  if (part.count % 2 != 0 || part.bend != 0 || part.hook != 0) return n;
  return n < part.count / 2 ? 2 * n + 1 : 2 * n - part.count;
}

Placed place(const Ornament& ornament, const Part& part, int index) {
  const double handed = ornament.flipped ? -1 : 1;
  const double position = fan_position(part, index);
  const double angle = is_ring(part) ? 360.0 * index / part.count : position * part.spread / 2;
  const double heading = ornament.heading + handed * (part.turn + angle);
  const double scale = ornament.size * (1 - part.falloff * position * position);
  // A flaring fan is symmetric, so its hooks turn outwards on both sides too.
  const double outwards = part.flare != 0 ? position : 1;

  const Point up = heading_vector(ornament.heading);
  const Point center = up * part.at.y - left_of(up) * (handed * part.at.x);
  return {.part = &part,
          .base = ornament.origin + (center + heading_vector(heading) * part.start) * ornament.size,
          .heading = heading,
          .length = part.length * scale,
          .width = part.width * scale,
          .bend = handed * (part.bend + part.flare * position),
          .hook = handed * part.hook * outwards,
          .flipped = ornament.flipped != (position < 0)};
}

double misfit(const Motif& motif, double size) {
  return std::max({0.0, motif.sizes.min - size, size - motif.sizes.max});
}

}  // namespace

Ornament choose_ornament(std::span<const Motif> motifs, double size, Random random) {
  BATIKROOT_EXPECTS(!motifs.empty());
  double best = Box::far;
  for (const Motif& motif : motifs) best = std::min(best, misfit(motif, size));
  const auto weight = [&](const Motif& motif) {
    return misfit(motif, size) == best ? motif.weight : 0;
  };
  double total = 0;
  for (const Motif& motif : motifs) total += weight(motif);

  Ornament ornament{.size = size};
  double draw = random.fraction() * total;
  for (const Motif& motif : motifs) {
    if (weight(motif) > 0 && draw >= 0) ornament.motif = &motif;
    draw -= weight(motif);
  }
  const std::vector<Ink>& dyes = ornament.motif->dyes;
  if (!dyes.empty()) ornament.dye = dyes[random.index(dyes.size())];
  ornament.flipped = random.chance(0.5);
  ornament.hand = random.fork("hand");
  return ornament;
}

std::vector<Placed> forms_of(const Ornament& ornament) {
  std::vector<Placed> forms;
  for (const Part& part : ornament.motif->parts) {
    if (ornament.size < part.min_size) continue;
    for (int n = 0; n < part.count; ++n) forms.push_back(place(ornament, part, nth_drawn(part, n)));
  }
  return forms;
}

std::vector<Capsule> footprint_of(const Ornament& ornament) {
  std::vector<Capsule> capsules;
  double covered = 0;  // One disc about the origin stands for all the close rings.
  for (const Part& part : ornament.motif->parts) {
    const bool close_ring = is_ring(part) && part.count >= 5 && part.at == Point{};
    const double reach = part.start + (part.form == Form::disc ? part.width / 2 : part.length);
    if (close_ring && ornament.size >= part.min_size) {
      covered = std::max(covered, reach * ornament.size);
    }
  }
  if (covered > 0) capsules.push_back({ornament.origin, ornament.origin, covered});

  for (const Placed& form : forms_of(ornament)) {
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
