#pragma once

#include <span>
#include <vector>

#include "compose/motif/free_form.hpp"
#include "compose/motif/petal.hpp"
#include "compose/pen/pen.hpp"
#include "core/space.hpp"

namespace batikroot::compose {

/// A motif in its place.
struct Ornament : Pose {
  const Motif* motif = nullptr;
  Ink dye = Ink::primary;  ///< Swapped with the first of the motif's dyes.
  Random build{0};         ///< Decides its shape. Mirrored copies share it.
  Random hand{0};          ///< Decides the slips of the pen.
  float birth = 0;
  Transform stretch;  ///< Of a ground's unit, whose lattice was fitted to the canvas.
  /// Discs that fill its free forms, in the motif's own coordinates, the largest first.
  std::vector<Knot> body;
  std::uint64_t effort = 0;  ///< What finding them took, as `Space::spend` counts.

  /// As it is drawn: a motif that never flips reads the same way wherever it stands.
  Pose pose() const { return {origin, heading, size, flipped && motif->flips}; }

  /// A full outline would clog the smallest motifs.
  double outline_width(double pen) const { return std::min(pen, 0.45 * pen + 0.035 * size); }

  /// What this copy draws in place of an ink, or of a part's fillers.
  Ink dyed(Ink ink) const;
  std::vector<Isen> dyed(std::vector<Isen> fillers, bool sides_swapped) const;
};

/// One of the motifs that suit the size, or else of the nearest in size, by their weights. The
/// caller gives it an origin and a heading. `motifs` must not be empty.
///
/// With `uses`, which counts how often each has been chosen, none comes again before the others.
Ornament choose_ornament(std::span<const Motif> motifs, double size, Random random,
                         std::vector<int>* uses = nullptr);

/// The `number`th of a row, in which the motifs and their dyes come by turns. It claims no room.
Ornament ornament_in_row(std::span<const Motif> motifs, std::size_t number, const Pose& pose,
                         Random random);

/// Its forms in drawing order.
std::vector<Placed> forms_of(const Ornament& ornament);
Warp warp_of(const Ornament& ornament);

/// Capsules that together cover it closely.
std::vector<Capsule> footprint_of(const Ornament& ornament);

void draw_ornament(Pen& pen, const Ornament& ornament);

/// Its area alone, in `Ink::line`.
void draw_silhouette(Pen& pen, const Ornament& ornament);

/// Bare ground under the ornament and `gap` around it.
void draw_halo(Pen& pen, const Ornament& ornament, double gap);

}  // namespace batikroot::compose
