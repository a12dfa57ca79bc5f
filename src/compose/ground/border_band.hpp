#pragma once

#include "compose/dress.hpp"
#include "compose/pen/pen.hpp"

namespace batikroot::compose {

/// One straight stretch of a border. Inwards is to the left on the way from `from` to `to`.
struct BorderBand {
  Point from;
  Point to;
  double width = 0;
  bool repeats = false;  ///< Its end continues at its start.
};

void draw_band(Pen& pen, const Border& border, const BorderBand& band, Random random);

/// The square where two stretches meet; `band` is as long as it is wide.
void draw_corner(Pen& pen, const Border& border, const BorderBand& band, Random random);

}  // namespace batikroot::compose
