#include "grow/axes.hpp"

#include "grow/taper.hpp"

namespace batikroot::grow {

std::vector<std::int32_t> heirs_of(const Plant& plant) {
  const std::vector<float> fed = fed_lengths(plant);
  std::vector<std::int32_t> heirs(plant.size(), -1);
  for (std::int32_t node = 0; node < std::ssize(heirs); ++node) {
    const std::int32_t parent = plant.parent(node);
    if (parent < 0 || plant.traits[node].lateral) continue;
    if (heirs[parent] < 0 || fed[node] > fed[heirs[parent]]) heirs[parent] = node;
  }
  return heirs;
}

}  // namespace batikroot::grow
