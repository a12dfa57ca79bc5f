#pragma once

#include <vector>

#include "grow/plant.hpp"

namespace batikroot::grow {

/// A root is `width.min + thickness · (fed / 12)^power` wide, where `fed` is the length of all the
/// roots beyond it, and never wider than `width.max`.
struct Taper {
  Interval width{1.2, 10};
  double thickness = 0.8;
  double power = 0.47;
  double flower_load = 0;  ///< A flower counts as a root this many times as long as its radius.
};

/// For each node, the length of all the segments that descend from it.
std::vector<float> fed_lengths(const Plant& plant, double flower_load = 0);

/// The root's width at each node: the model's own where it gives one, else by the taper.
std::vector<float> root_widths(const Plant& plant, const Taper& taper);

}  // namespace batikroot::grow
