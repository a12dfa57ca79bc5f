#pragma once

#include <span>
#include <vector>

#include "compose/motif/petal.hpp"
#include "compose/pen/pen.hpp"
#include "core/space.hpp"

namespace batikroot::compose {

/// A motif in its place.
struct Ornament {
  const Motif* motif = nullptr;
  Point origin;
  double heading = 90;
  double size = 0;
  bool flipped = false;
  Ink dye = Ink::primary;  ///< Swapped with the first of the motif's dyes.
  Random hand{0};
  float birth = 0;
};

/// One of the motifs that suit the size, or else of the nearest in size, by their weights. The
/// caller gives it an origin and a heading. `motifs` must not be empty.
Ornament choose_ornament(std::span<const Motif> motifs, double size, Random random);

/// Its forms in drawing order.
std::vector<Placed> forms_of(const Ornament& ornament);

/// Capsules that together cover it closely.
std::vector<Capsule> footprint_of(const Ornament& ornament);

void draw_ornament(Pen& pen, const Ornament& ornament);

/// Bare ground under the ornament and `gap` around it.
void draw_halo(Painter& painter, const Ornament& ornament, double gap);

}  // namespace batikroot::compose
