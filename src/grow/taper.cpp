#include "grow/taper.hpp"

namespace batikroot::grow {

std::vector<float> fed_lengths(const Plant& plant, double flower_load) {
  std::vector<float> fed(plant.size());
  for (const Site& site : plant.sites) {
    if (site.organ == Organ::flower) fed[site.node] += static_cast<float>(flower_load * site.size);
  }
  for (std::size_t node = plant.size(); node-- > 0;) {
    const std::int32_t parent = plant.parent(node);
    if (parent < 0) continue;
    fed[parent] += fed[node] + static_cast<float>(distance(plant.at(parent), plant.at(node)));
  }
  return fed;
}

std::vector<float> root_widths(const Plant& plant, const Taper& taper) {
  constexpr double usual_segment = 12;
  std::vector<float> widths = fed_lengths(plant, taper.flower_load);
  for (std::size_t node = 0; node < plant.size(); ++node) {
    const double swell = portable_pow(widths[node] / usual_segment, taper.power);
    const double tapered = std::min(taper.width.min + taper.thickness * swell, taper.width.max);
    const float given = plant.traits[node].width;
    widths[node] = given > 0 ? given : static_cast<float>(tapered);
  }
  return widths;
}

}  // namespace batikroot::grow
