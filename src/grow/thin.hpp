#pragma once

#include "grow/bed.hpp"
#include "grow/plant.hpp"

namespace batikroot::grow {

/// Makes a plant that grew without regard for room obey the bed: in order of birth, each branch is
/// cut where it would come within the spacing of another or pass through a wall.
Plant thin_out(Plant plant, const Bed& bed);

}  // namespace batikroot::grow
