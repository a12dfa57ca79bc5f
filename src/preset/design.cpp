#include "preset/design.hpp"
#include "compose/arrange/leading.hpp"

namespace batikroot::preset {

grow::Bed empty_bed_of(const Design& design, const Limits& limits) {
  return {.canvas = design.canvas,
          .layout = design.layout,
          .spacing = design.spacing,
          .frame = compose::frame_of(design.dress.borders, design.canvas),
          .container = design.container,
          .obstacles = design.obstacles,
          .random = Random(design.seed),
          .limits = {limits}};
}

grow::Bed bed_of(const Design& design, const Limits& limits) {
  grow::Bed bed = empty_bed_of(design, limits);
  bed.stands = compose::cast_leading(bed, design.dress).stands;
  return bed;
}

}  // namespace batikroot::preset
