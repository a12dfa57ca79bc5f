#pragma once

#include <cstdint>
#include <vector>

#include "grow/bed.hpp"

namespace batikroot::grow {

struct Stem {
  Point at;
  double direction = 0;
  std::uint32_t group =
      0;  ///< Stems of one place share a number, counted from 0, and are adjacent.
};

/// Refuses a place of the fixed layout where nothing may grow.
void check_fixed_places(const Bed& bed);

/// The stems of the bed's layout. `direction` serves the layouts that do not choose their own.
std::vector<Stem> place_stems(const Bed& bed, double direction);

}  // namespace batikroot::grow
