// Drawing fillers. Any filler fits any form, and a form too small for one gets none.
#pragma once

#include <span>

#include "compose/motif/isen.hpp"
#include "compose/motif/surface.hpp"
#include "compose/pen/pen.hpp"

namespace batikroot::compose {

void draw_isen(Pen& pen, const Surface& form, std::span<const Isen> fillers);
void draw_isen(Pen& pen, const Ribbon& form, std::span<const Isen> fillers);

inline void draw_isen(Pen& pen, const Ribbon& form, const Isen& isen) {
  draw_isen(pen, form, std::span(&isen, 1));
}

/// The two families, for `draw_isen`.
void draw_even_isen(Pen& pen, const Ribbon& form, const Isen& isen);
class Depths;
void draw_fitted_isen(Pen& pen, Depths& form, const Isen& isen);

}  // namespace batikroot::compose
