#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "compose/pen/painter.hpp"
#include "grow/plant.hpp"
#include "grow/taper.hpp"

namespace batikroot::compose {

/// One unbroken line of root, from a seed or a fork to a tip.
struct Strand {
  std::vector<Knot> knots;
  std::vector<float> births;  ///< One for each knot.
  std::int32_t parent = -1;   ///< The earlier strand that it leaves.
  std::int32_t tip = -1;      ///< Its last node, if it grew.
  std::optional<Ink> ink;     ///< In place of the roots' outline ink.
};

/// At each fork the child that feeds the most goes on, and the others start strands.
std::vector<Strand> strands_of(const grow::Plant& plant, const grow::Taper& taper);

}  // namespace batikroot::compose
