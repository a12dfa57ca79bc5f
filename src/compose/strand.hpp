#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "compose/painter.hpp"
#include "grow/plant.hpp"
#include "grow/taper.hpp"

namespace batikroot::compose {

/// One unbroken line of root, from a seed or a fork to a tip.
struct Strand {
  std::vector<Knot> knots;
  std::vector<float> births;  ///< One for each knot.
  std::int32_t parent = -1;   ///< The earlier strand that it leaves.
  std::int32_t tip = -1;      ///< Its last node, if it grew.
  std::uint8_t color = 0;
};

/// At each fork the child that feeds the most goes on, and the others start strands.
std::vector<Strand> strands_of(const grow::Plant& plant, const grow::Taper& taper);

}  // namespace batikroot::compose
