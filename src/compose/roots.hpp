#pragma once

#include "compose/dress.hpp"
#include "compose/figure.hpp"

namespace batikroot::compose {

/// Sprigs and roots: a fine one as a line, a thick one as an outline around a patterned fill.
/// With `cased`, each root clears a margin, so that it passes over those drawn before.
void draw_roots(Pen& pen, const Figure& figure, const Roots& style, bool cased, Random random);

/// Bare ground under the strand and `gap` around it.
void draw_halo(Painter& painter, const Strand& strand, double gap);

}  // namespace batikroot::compose
