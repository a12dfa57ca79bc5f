#pragma once

#include "compose/dress.hpp"
#include "compose/figure/figure.hpp"

namespace batikroot::compose {

/// A root has its fillers where it is more than twice this wide, in widths of the pen.
inline constexpr double least_patterned_half = 1.55;

/// Sprigs and roots: a fine one as a line, a thick one as an outline around a patterned fill.
/// With `cased`, each root clears a margin, so that it passes over those drawn before.
void draw_roots(Pen& pen, const Figure& figure, const Roots& style, bool cased, Random random);

/// Refuses roots whose outlines and casings alone would pass the limit on marks.
void admit_roots(const Painter& painter, const std::vector<Strand>& roots, const Roots& style,
                 bool cased);

/// Bare ground under the strand and `gap` around it.
void draw_halo(Painter& painter, const Strand& strand, double gap);

}  // namespace batikroot::compose
