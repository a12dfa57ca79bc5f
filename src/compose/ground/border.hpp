#pragma once

#include "compose/dress.hpp"
#include "compose/pen/pen.hpp"

namespace batikroot::compose {

/// What a border leaves of a box.
Box inside_border(const Border& border, const Box& box);

/// Draws each border over whatever lies there, from the canvas's edge inwards.
void draw_borders(Pen& pen, const std::vector<Border>& borders, Random random);

}  // namespace batikroot::compose
