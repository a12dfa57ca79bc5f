// The background (latar).
#pragma once

#include <functional>

#include "compose/dress.hpp"
#include "compose/figure.hpp"

namespace batikroot::compose {

/// Whether a disc lies within the part of the canvas that a ground is to cover.
using Area = std::function<bool(Point center, double radius)>;

/// Covers the whole canvas.
void draw_continuous_ground(Pen& pen, const Ground& ground, Random random);

/// Draws whole marks wherever the figure leaves room for them.
void draw_scattered_ground(Pen& pen, const Ground& ground, const Figure& figure, const Space& taken,
                           const Area& area, Random random);

}  // namespace batikroot::compose
