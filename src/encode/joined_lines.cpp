#include "encode/joined_lines.hpp"

#include <bit>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace batikroot::encode {
namespace {

std::uint64_t key_of(Vertex vertex) {
  return std::uint64_t{std::bit_cast<std::uint32_t>(vertex.x)} << 32U |
         std::bit_cast<std::uint32_t>(vertex.y);
}

}  // namespace

void for_each_joined_line(const Scene& scene, std::span<const Mark* const> strokes,
                          const std::function<void(std::span<const Vertex>)>& visit) {
  constexpr std::size_t none = SIZE_MAX;
  std::vector<std::size_t> next(strokes.size(), none);
  std::vector<std::size_t> starts;
  std::unordered_map<std::uint64_t, std::size_t> loose_ends;
  loose_ends.reserve(strokes.size());
  for (std::size_t stroke = 0; stroke < strokes.size(); ++stroke) {
    const std::span<const Vertex> vertices = scene.vertices_of(*strokes[stroke]);
    if (const auto before = loose_ends.extract(key_of(vertices.front()))) {
      next[before.mapped()] = stroke;
    } else {
      starts.push_back(stroke);
    }
    loose_ends[key_of(vertices.back())] = stroke;
  }

  std::vector<Vertex> line;
  for (const std::size_t start : starts) {
    line.clear();
    for (std::size_t stroke = start; stroke != none; stroke = next[stroke]) {
      const std::span<const Vertex> vertices = scene.vertices_of(*strokes[stroke]);
      line.insert(line.end(), vertices.begin() + (line.empty() ? 0 : 1), vertices.end());
    }
    visit(line);
  }
}

}  // namespace batikroot::encode
