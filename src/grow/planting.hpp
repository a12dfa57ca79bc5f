// Sets out the plants of a model that grows in units of its own.
#pragma once

#include <functional>
#include <string_view>

#include "grow/bed.hpp"
#include "grow/plant.hpp"

namespace batikroot::grow {

struct Planting {
  double heading = 90;  ///< Where a plant points as the model grows it.
  /// Canvas units for each of the model's. 0 fits the `center` layout to the field, and takes
  /// `size` in the others.
  double scale = 0;
  double size = 0;             ///< From its seed to the farthest node of the largest plant.
  std::string_view scale_key;  ///< What to lower when a given scale is too large.
};

/// Appends one plant, a seed node first, grown from the origin. Lengths and widths are in the
/// model's units. Parents need not be marked `inner`.
using Sprout = std::function<void(Plant&, Random)>;

/// What the plant of a stem, counted from 0, is sprouted with.
inline Random stem_random(const Bed& bed, std::uint64_t stem) {
  return bed.random.fork("plants").fork(stem);
}

struct Planted {
  Plant plant;
  double scale = 0;  ///< As given or as chosen; all the plants share it.
};

/// Sprouts a plant for each stem of the layout, and turns, scales and moves it there.
Planted plant_stems(const Bed& bed, const Planting& planting, const Sprout& sprout);

}  // namespace batikroot::grow
