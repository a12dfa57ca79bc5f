// Sets out the plants of a model that grows in units of its own.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "grow/bed.hpp"
#include "grow/layout.hpp"
#include "grow/plant.hpp"

namespace batikroot::grow {

struct Sizing {
  /// Canvas units for each of the model's. 0 fits the `center` layout to the bed, and takes
  /// `size` in the others.
  double scale = 0;
  double size = 0;             ///< From its seed to the farthest point of the largest plant.
  std::string_view scale_key;  ///< What to lower when a given scale is too large.
};

/// Appends the plant of one stem, a seed node first, grown from the origin. Lengths and widths are
/// in the model's units. Parents need not be marked `inner`.
using Sprout = std::function<void(Plant&, std::size_t stem)>;

/// The stream for the plant of a stem, counted from 0.
inline Random stem_random(const Bed& bed, std::size_t stem) {
  return bed.random.fork("plants").fork(stem);
}

struct Planted {
  Plant plant;
  double scale = 0;  ///< As given or as chosen; all the plants share it.
};

class Planting {
 public:
  /// `heading` is where a plant points as the model grows it.
  Planting(const Bed& bed, double heading);

  /// Lets a model count, and refuse, before anything grows.
  std::size_t stem_count() const { return stems_.size(); }

  /// Sprouts a plant for each stem, and turns, scales and moves it there.
  Planted plant(const Sprout& sprout, std::size_t most_nodes, const Sizing& sizing) const;

 private:
  const Bed& bed_;
  double heading_;
  std::vector<Stem> stems_;
};

}  // namespace batikroot::grow
