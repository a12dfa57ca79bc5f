#pragma once

#include "compose/motif/motif.hpp"
#include "compose/pen/pen.hpp"
#include "geometry/ribbon.hpp"

namespace batikroot::compose {

/// Draws a filler inside a form, in the form's own coordinates. A form too small for it gets none.
void draw_isen(Pen& pen, const Ribbon& form, const Isen& isen);

}  // namespace batikroot::compose
