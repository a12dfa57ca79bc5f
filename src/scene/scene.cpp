#include "scene/scene.hpp"

#include <algorithm>
#include <cmath>

#include "core/hasher.hpp"

namespace batikroot {

Box reach_of(std::span<const Vertex> vertices) {
  Box box;
  float radius = 0;
  for (const Vertex vertex : vertices) {
    box.include(place_of(vertex));
    radius = std::max(radius, vertex.radius);
  }
  return box.grown(radius);
}

void Scene::add_line(std::span<const Point> path, double width, Ink ink, Role role) {
  marks.push_back({static_cast<std::uint32_t>(vertices.size()),
                   static_cast<std::uint32_t>(path.size()),
                   path.size() == 1 ? Shape::dot : Shape::stroke, ink, role});
  for (const Point p : path) {
    vertices.push_back(
        {static_cast<float>(p.x), static_cast<float>(p.y), static_cast<float>(width / 2)});
  }
}

std::vector<Ink> inks_in(const Scene& scene) {
  std::array<bool, ink_count> used{true};
  for (const Mark& mark : scene.marks) used[static_cast<std::size_t>(mark.ink)] = true;
  std::vector<Ink> inks;
  for (const Ink ink : own_inks) {
    if (used[static_cast<std::size_t>(ink)]) inks.push_back(ink);
  }
  return inks;
}

bool is_sound(const Scene& scene) {
  const auto sound_mark = [&](const Mark& mark) {
    const bool enough = mark.shape == Shape::dot      ? mark.count == 1
                        : mark.shape == Shape::stroke ? mark.count >= 2
                                                      : mark.count >= 3;
    return enough && std::size_t{mark.first} + mark.count <= scene.vertices.size();
  };
  const auto sound_vertex = [](Vertex vertex) {
    return std::isfinite(vertex.x) && std::isfinite(vertex.y) && std::isfinite(vertex.radius) &&
           vertex.radius >= 0;
  };
  return std::ranges::all_of(scene.marks, sound_mark) &&
         std::ranges::all_of(scene.vertices, sound_vertex) &&
         std::ranges::is_sorted(scene.layers, {}, &Layer::first_mark);
}

std::string hash_of(const Scene& scene) {
  std::vector<std::uint64_t> marks;  // Packed, because a Mark has padding.
  marks.reserve(scene.marks.size());
  for (const Mark& mark : scene.marks) {
    marks.push_back(std::uint64_t{mark.count} << 16U |
                    static_cast<std::uint64_t>(mark.shape) << 8U |
                    static_cast<std::uint64_t>(mark.ink));
  }
  Hasher hasher;
  hasher.add(scene.canvas.width);
  hasher.add(scene.canvas.height);
  hasher.add_bytes(std::as_bytes(std::span(marks)));
  hasher.add_bytes(std::as_bytes(std::span(scene.vertices)));
  return hasher.digest();
}

}  // namespace batikroot
