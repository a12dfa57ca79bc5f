#pragma once

#include "compose/dress.hpp"
#include "compose/pen/pen.hpp"
#include "grow/bed.hpp"

namespace batikroot::compose {

/// A patterned band outside the container's wall, and inside each obstacle's.
void draw_walls(Pen& pen, const Walls& style, const grow::Bed& bed);

}  // namespace batikroot::compose
