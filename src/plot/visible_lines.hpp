#pragma once

#include "batikroot/limits.hpp"
#include "plot/sampled_lines.hpp"
#include "scene/scene.hpp"

namespace batikroot::plot {

/// Lines that run nearer than this many pen widths are one.
inline constexpr double same_track = 0.35;

/// Of a layer's lines, in pen widths.
constexpr double width_of(Role role) {
  return role == Role::isen ? 0.6 : 1;
}

/// The places on the centre lines of a scene's wax. Throws a `LimitError` if they are too many.
std::size_t count_samples(const Scene& scene, double pen, const Limits& limits);

/// Where a pen that is `pen` wide must go to lay the wax that shows in a scene. A fine mark gives
/// its centre line. A broad one gives a line inside each edge too, and more until it is solid.
SampledLines visible_lines(const Scene& scene, double pen, const Limits& limits);

}  // namespace batikroot::plot
