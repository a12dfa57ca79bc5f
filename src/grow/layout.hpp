#pragma once

#include <cstdint>
#include <vector>

#include "batikroot/error.hpp"
#include "grow/bed.hpp"

namespace batikroot::grow {

/// The walls leave no place for a seed.
struct NoPlace : InputError {
  using InputError::InputError;
};

struct Stem {
  Point at;
  double direction = 0;
  /// Stems of one place share a number, counted from 0, and are adjacent.
  std::uint32_t group = 0;
  const Stand* stand = nullptr;  ///< If it springs from a leading motif.
};

/// Refuses a place of the fixed layout where nothing may grow.
void check_fixed_places(const Bed& bed);

/// The places of the bed's layout.
std::vector<Point> places_of(const Bed& bed);

/// The stems of the layout, and then those of the stands. `direction` serves the layouts that do
/// not choose their own.
std::vector<Stem> place_stems(const Bed& bed, double direction);

}  // namespace batikroot::grow
