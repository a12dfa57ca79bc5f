#pragma once

#include <functional>
#include <span>

#include "scene/scene.hpp"

namespace batikroot::encode {

/// Gives the strokes as lines that a pen need not lift from: each goes on with the first later
/// stroke that starts exactly where it ends.
void for_each_joined_line(const Scene& scene, std::span<const Mark* const> strokes,
                          const std::function<void(std::span<const Vertex>)>& visit);

}  // namespace batikroot::encode
