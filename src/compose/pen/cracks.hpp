// After Wyvill, van Overveld and Carpendale, "Rendering cracks in Batik", NPAR 2004.
#pragma once

#include "compose/pen/painter.hpp"
#include "core/random.hpp"

namespace batikroot::compose {

/// Hairlines over everything drawn so far. `strength` runs from 0 to 1. With a `seepage` they show
/// only where wax lay, in the colour that seeped in.
void draw_cracks(Painter& painter, double strength, const std::optional<Seepage>& seepage,
                 Random random);

}  // namespace batikroot::compose
