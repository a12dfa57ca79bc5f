#pragma once

#include "scene/scene.hpp"

namespace batikroot {

/// The ink that shows at each of the places, which lie on the canvas.
std::vector<Ink> top_inks(const Scene& scene, std::span<const Point> places);

}  // namespace batikroot
