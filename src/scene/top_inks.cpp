#include "scene/top_inks.hpp"

#include "scene/places.hpp"

namespace batikroot {

std::vector<Ink> top_inks(const Scene& scene, std::span<const Point> places) {
  constexpr double cell = 8;
  const Places grid(scene.canvas, places, cell);
  std::vector<Ink> inks(places.size(), Ink::ground);
  for (const Mark& mark : scene.marks) {
    grid.for_each_under(
        scene, mark, [&](std::size_t i) { return inks[i] != mark.ink; },
        [&](std::size_t i) { inks[i] = mark.ink; });
  }
  return inks;
}

}  // namespace batikroot
