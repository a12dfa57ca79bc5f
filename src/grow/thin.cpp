#include "grow/thin.hpp"

#include <numeric>

#include "grow/room.hpp"

namespace batikroot::grow {

Plant thin_out(Plant plant, const Bed& bed) {
  if (bed.spacing <= 0 && !bed.has_walls()) return plant;

  std::vector<std::int32_t> by_birth(plant.size());
  std::iota(by_birth.begin(), by_birth.end(), 0);
  std::ranges::stable_sort(by_birth, {},
                           [&](std::int32_t node) { return plant.traits[node].birth; });

  constexpr double usual_step = 10;
  Room room(plant, bed, usual_step);
  std::vector<bool> keep(plant.size());
  for (const std::int32_t node : by_birth) {
    const std::int32_t parent = plant.parent(node);
    const Point to = plant.at(node);
    keep[node] = parent < 0 ? bed.depth(to) >= 0
                            : keep[parent] && room.walls_admit(plant.at(parent), to) &&
                                  room.roots_admit(parent, to);
    if (keep[node]) room.add_node(node);
  }
  Plant kept = keep_nodes(plant, keep, NodeState::blocked);
  kept.nodes_cut = plant.size() - kept.size();
  return kept;
}

}  // namespace batikroot::grow
