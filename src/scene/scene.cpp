#include "scene/scene.hpp"

#include "core/hasher.hpp"

namespace batikroot {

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
