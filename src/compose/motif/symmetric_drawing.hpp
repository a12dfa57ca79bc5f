// Drawing petals, discs, stamens and curls.
#pragma once

#include "compose/motif/ornament.hpp"

namespace batikroot::compose {

void draw_symmetric_form(Pen& pen, const Ornament& ornament, const Placed& form);
void draw_symmetric_silhouette(Pen& pen, const Ornament& ornament, const Placed& form);

}  // namespace batikroot::compose
