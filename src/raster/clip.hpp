#pragma once

#include "scene/scene.hpp"

namespace batikroot::raster {

/// Looks the same inside `box`, but has no vertex further from it than its mark is thick. A stroke
/// that leaves and comes back becomes two, and layers are dropped.
Scene clipped(const Scene& scene, const Box& box);

}  // namespace batikroot::raster
