#pragma once

#include "grow/lsystem/lsystem.hpp"
#include "support/beds.hpp"

namespace batikroot::testing {

using Rules = std::vector<std::string>;

inline std::string derived(const grow::LSystem& model, std::uint64_t seed = 1) {
  return grow::derive_text(model, center_bed(seed));
}

inline std::string derived(const std::string& axiom, const Rules& rules, int iterations = 1) {
  return derived({.axiom = axiom, .rules = rules, .iterations = iterations});
}

/// With steps of one unit.
inline grow::Plant drawn(grow::LSystem model) {
  model.step = 1;
  return grow::grow_lsystem(model, center_bed());
}

/// Whether a node lies there from the first one, with y up.
inline bool lies_at(const grow::Plant& plant, std::size_t node, double x, double y, double z = 0) {
  const Node& origin = plant.skeleton.nodes.front();
  const Node& at = plant.skeleton.nodes.at(node);
  return std::hypot(at.x - origin.x - x, origin.y - at.y - y, at.z - origin.z - z) < 1e-9;
}

}  // namespace batikroot::testing
