#include "grow/plant.hpp"

#include <algorithm>
#include <array>

#include "core/contract.hpp"
#include "core/hasher.hpp"

namespace batikroot::grow {

bool is_sound(const Plant& plant) {
  if (plant.traits.size() != plant.size()) return false;
  const auto size = static_cast<std::int32_t>(plant.size());
  for (std::int32_t index = 0; index < size; ++index) {
    const Node& node = plant.skeleton.nodes[index];
    if (!std::isfinite(node.x + node.y + node.z) || node.parent >= index) return false;
    if ((node.parent < 0) != (node.state == NodeState::seed)) return false;
    if (node.parent >= 0 && plant.traits[index].birth < plant.traits[node.parent].birth)
      return false;
  }
  return std::ranges::all_of(plant.sites,
                             [&](const Site& site) { return site.node >= 0 && site.node < size; });
}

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
  BATIKROOT_EXPECTS(keep.size() == plant.size());
  Plant kept{
      .symmetries = plant.symmetries, .smooth = plant.smooth, .centimetre = plant.centimetre};
  kept.skeleton.three_dimensional = plant.skeleton.three_dimensional;

  std::vector<std::int32_t> new_index(plant.size(), -1);
  for (std::size_t i = 0; i < plant.size(); ++i) {
    if (!keep[i]) continue;
    Node node = plant.skeleton.nodes[i];
    if (node.state == NodeState::inner) node.state = cut;
    if (node.parent >= 0) {
      BATIKROOT_EXPECTS(keep[node.parent]);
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
