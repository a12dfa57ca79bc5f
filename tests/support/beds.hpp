#pragma once

#include <algorithm>

#include "grow/bed.hpp"
#include "grow/plant.hpp"

namespace batikroot::testing {

/// One plant on the default canvas, 50 units from its edge.
inline grow::Bed center_bed(std::uint64_t seed = 1) {
  return {.layout{.type = grow::LayoutType::center, .margin = 50}, .random = Random(seed)};
}

inline Box bounds_of(const grow::Plant& plant) {
  Box bounds;
  for (std::size_t i = 0; i < plant.size(); ++i) bounds.include(plant.at(i));
  return bounds;
}

inline auto count_nodes(const grow::Plant& plant, NodeState state) {
  return std::ranges::count(plant.skeleton.nodes, state, &Node::state);
}

/// In space, of the segment that leads to `node`.
inline double segment_length(const grow::Plant& plant, std::size_t node) {
  const Node& to = plant.skeleton.nodes[node];
  const Node& from = plant.skeleton.nodes[to.parent];
  return std::hypot(to.x - from.x, to.y - from.y, to.z - from.z);
}

}  // namespace batikroot::testing
