#pragma once

#include <cstdint>

#include "compose/dress.hpp"
#include "compose/pen/painter.hpp"
#include "grow/bed.hpp"
#include "grow/plant.hpp"
#include "scene/scene.hpp"

namespace batikroot::compose {

/// Refuses what the bed and the dress alone put past a limit, so that nothing need grow first.
void admit_dress(const grow::Bed& bed, const Dress& dress, Style style);

/// `age` runs from 0 to 1 and shows the plant as it was after that share of its growth.
Scene compose_scene(const grow::Plant& plant, const grow::Bed& bed, const Dress& dress, Style style,
                    double age = 1);

}  // namespace batikroot::compose
