#include "preset/design.hpp"

namespace batikroot::preset {

grow::Bed bed_of(const Design& design, const Limits& limits) {
  grow::Region container = design.container;
  if (!container.exists() && !design.dress.borders.empty()) {
    const Box field = compose::field_inside(design.dress.borders, design.canvas.box());
    container = {.shape = grow::RegionShape::rectangle,
                 .center = field.center(),
                 .size = field.max - field.min};
  }
  return {.canvas = design.canvas,
          .layout = design.layout,
          .spacing = design.spacing,
          .container = container,
          .obstacles = design.obstacles,
          .random = Random(design.seed),
          .limits = limits};
}

}  // namespace batikroot::preset
