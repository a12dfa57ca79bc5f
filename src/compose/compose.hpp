#pragma once

#include <cstdint>

#include "compose/dress.hpp"
#include "grow/bed.hpp"
#include "grow/plant.hpp"
#include "scene/scene.hpp"

namespace batikroot::compose {

enum class Style : std::uint8_t {
  batik,
  skeleton,  ///< The bare segments in `Ink::line`.
  outline,   ///< The wax lines in `Ink::line`; fills become `Ink::ground`, and so still cover.
};

/// Refuses what the bed and the dress alone put past a limit, so that nothing need grow first.
void admit_dress(const grow::Bed& bed, const Dress& dress, Style style);

/// `age` runs from 0 to 1 and shows the plant as it was after that share of its growth.
Scene compose_scene(const grow::Plant& plant, const grow::Bed& bed, const Dress& dress, Style style,
                    double age = 1);

}  // namespace batikroot::compose
