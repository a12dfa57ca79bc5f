// Scenes made by hand, for tests of the stages after compose.
#pragma once

#include <vector>

#include "core/random.hpp"
#include "scene/scene.hpp"

namespace batikroot::test {

inline void add_mark(Scene& scene, Shape shape, const std::vector<Vertex>& vertices,
                     Ink ink = Ink::line) {
  scene.marks.push_back({static_cast<std::uint32_t>(scene.vertices.size()),
                         static_cast<std::uint32_t>(vertices.size()), shape, ink});
  scene.vertices.insert(scene.vertices.end(), vertices.begin(), vertices.end());
}

inline Vertex vertex_at(Point place, double radius = 0) {
  return {static_cast<float>(place.x), static_cast<float>(place.y), static_cast<float>(radius)};
}

/// Black ground, white line, and a different colour for every other ink.
inline Palette motley_palette() {
  Palette palette;
  Random random(5);
  for (Color& color : palette.colors) {
    const std::uint64_t bits = random.bits();
    color = {static_cast<std::uint8_t>(bits), static_cast<std::uint8_t>(bits >> 8U),
             static_cast<std::uint8_t>(bits >> 16U)};
  }
  palette[Ink::ground] = {0, 0, 0};
  palette[Ink::line] = {255, 255, 255};
  return palette;
}

/// Dots, stars, and even and tapered strokes with gentle and sharp turns, from a fraction of a
/// unit in size up to `largest`, on and off the canvas.
inline Scene jumble(Canvas canvas, int marks, double largest, std::uint64_t seed) {
  Scene scene{.canvas = canvas};
  Random random(seed);
  for (int mark = 0; mark < marks; ++mark) {
    Point at{random.between(-0.1, 1.1) * canvas.width, 0};
    at.y = random.between(-0.1, 1.1) * canvas.height;
    const double size = largest * portable_pow(0.02, random.fraction());
    const auto ink = static_cast<Ink>(random.index(ink_count));
    const auto shape = static_cast<Shape>(mark % 3);
    const std::size_t count = shape == Shape::dot ? 1 : 3 + random.index(mark % 10 == 1 ? 90 : 9);
    const bool even = random.chance(0.5);
    const double turn = random.chance(0.3) ? 180 : 15;
    double heading = 45 * static_cast<double>(random.index(8));
    std::vector<Vertex> vertices;
    while (vertices.size() < count) {
      const double share = random.between(0.3, 1);
      if (shape == Shape::fill) {
        vertices.push_back(vertex_at(at + heading_vector(heading) * (size * share)));
        heading += (even ? 360 : -360) / static_cast<double>(count);
      } else {
        vertices.push_back(vertex_at(at, size * (even ? 0.15 : 0.2 * share)));
        at = at + heading_vector(heading) * (size * random.fraction() * share);
        heading += random.within(turn);
      }
    }
    add_mark(scene, shape, vertices, ink);
  }
  return scene;
}

}  // namespace batikroot::test
