#include "preset/design.hpp"

namespace batikroot::preset {

grow::Bed bed_of(const Design& design, const Limits& limits) {
  return {.canvas = design.canvas,
          .layout = design.layout,
          .spacing = design.spacing,
          .frame = compose::frame_of(design.dress.borders, design.canvas),
          .container = design.container,
          .obstacles = design.obstacles,
          .random = Random(design.seed),
          .limits = {limits}};
}

}  // namespace batikroot::preset
