// What the knobs have in common.
#pragma once

#include "preset/stretch.hpp"

namespace batikroot::preset {

inline constexpr Interval any_size{1, 1000};

/// Keeps the same motifs suited to the same places.
void stretch_motifs(std::vector<compose::Motif>& motifs, double by);

/// For sizes of which the largest that fits is taken. The least grows less, so that some still do.
void stretch_sizes(Interval& sizes, double by, Interval allowed = any_size);

void stretch_cell(compose::Ground& ground, double by);
/// The least grows less, as room for large flowers is scarce.
void stretch_flower_rooms(grow::Fibrous& model, double by);

/// With their room. A motif stops growing before it crowds the canvas.
void stretch_seeds(Scheme& scheme, double by, const Canvas& canvas);

/// Fewer stems at each place, which leaves those that remain room to get clear.
void thin_stems(Scheme& scheme, double by);

bool has_given_places(const grow::Layout& layout);

/// Roots that keep apart get the steps to cover `farther` times the distance. Others would run
/// away.
void lengthen_roots(Scheme& scheme, double farther);

}  // namespace batikroot::preset
