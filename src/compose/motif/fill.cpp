#include "compose/motif/fill.hpp"

#include "compose/motif/zone.hpp"

namespace batikroot::compose {

void draw_isen(Pen& pen, const Surface& form, std::span<const Isen> fillers) {
  const Painter::Filling filling(pen.painter());
  Depths depths(pen, form);
  for (const Isen& isen : fillers) {
    if (is_fitted(isen.type)) {
      draw_fitted_isen(pen, depths, isen);
    } else {
      draw_even_isen(pen, ribbon_of(form), isen);
    }
  }
}

void draw_isen(Pen& pen, const Ribbon& form, std::span<const Isen> fillers) {
  const Painter::Filling filling(pen.painter());
  for (const Isen& isen : fillers) {
    if (is_fitted(isen.type)) {
      const Surface surface = surface_of(form);
      Depths depths(pen, surface);
      draw_fitted_isen(pen, depths, isen);
    } else {
      draw_even_isen(pen, form, isen);
    }
  }
}

}  // namespace batikroot::compose
