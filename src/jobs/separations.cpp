#include "jobs/separations.hpp"

#include <array>

#include "core/color_text.hpp"
#include "preset/sections.hpp"

namespace batikroot::jobs {

std::vector<Separation> separations_of(const Scene& scene, const Palette& palette) {
  std::array<bool, ink_count> wanted{};
  wanted[static_cast<std::size_t>(Ink::ground)] = true;
  for (const Mark& mark : scene.marks) wanted[static_cast<std::size_t>(mark.ink)] = true;

  std::vector<Separation> separations;
  for (std::size_t first = 0; first < ink_count; ++first) {
    if (!wanted[first]) continue;
    const Color color = palette.colors[first];
    const std::size_t number = separations.size() + 1;
    Separation separation{(number < 10 ? "0" : "") + std::to_string(number)};
    separation.palette.colors.fill({255, 255, 255});
    for (std::size_t ink = first; ink < ink_count; ++ink) {
      if (!wanted[ink] || palette.colors[ink] != color) continue;
      wanted[ink] = false;
      separation.palette.colors[ink] = {};
      separation.file_name.append("-").append(preset::ink_names[ink]);
    }
    separation.file_name.append("-").append(hex_digits(color)).append(".png");
    separations.push_back(separation);
  }
  return separations;
}

}  // namespace batikroot::jobs
