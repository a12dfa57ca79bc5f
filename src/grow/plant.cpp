#include "grow/plant.hpp"

#include <algorithm>
#include <array>

#include "core/hasher.hpp"

namespace batikroot::grow {

std::size_t count_segments(const Skeleton& skeleton) {
  return static_cast<std::size_t>(
      std::ranges::count_if(skeleton.nodes, [](const Node& node) { return node.parent >= 0; }));
}

std::string hash_of(const Skeleton& skeleton) {
  Hasher hasher;
  for (const Node& node : skeleton.nodes) {
    // Adding zero turns -0 into 0.
    const std::array<double, 5> fields{node.x + 0.0, node.y + 0.0, node.z + 0.0,
                                       static_cast<double>(node.parent),
                                       static_cast<double>(node.state)};
    hasher.add_bytes(std::as_bytes(std::span(fields)));
  }
  return hasher.digest();
}

Plant keep_nodes(const Plant& plant, const std::vector<bool>& keep, NodeState cut) {
  Plant kept{
      .symmetries = plant.symmetries, .smooth = plant.smooth, .centimetre = plant.centimetre};
  kept.skeleton.three_dimensional = plant.skeleton.three_dimensional;

  std::vector<std::int32_t> new_index(plant.size(), -1);
  for (std::size_t i = 0; i < plant.size(); ++i) {
    if (!keep[i]) continue;
    Node node = plant.skeleton.nodes[i];
    if (node.state == NodeState::inner) node.state = cut;
    if (node.parent >= 0) {
      NodeState& parent_state = kept.skeleton.nodes[new_index[node.parent]].state;
      parent_state = plant.skeleton.nodes[node.parent].state;
      node.parent = new_index[node.parent];
    }
    new_index[i] = kept.add(node, plant.traits[i]);
  }
  for (Site site : plant.sites) {
    site.node = new_index[site.node];
    if (site.node >= 0) kept.sites.push_back(site);
  }
  return kept;
}

}  // namespace batikroot::grow
