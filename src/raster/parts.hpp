// Cuts marks into the parts that coverage.hpp can measure. Vertices here are in pixels.
#pragma once

#include "raster/coverage.hpp"

namespace batikroot::raster {

/// How a mark is measured.
enum class Method : std::uint8_t { disc, speck, capsules, ribbons, edges };

/// `radius` is the mark's largest.
constexpr Method method_for(Shape shape, float radius) {
  if (shape == Shape::fill) return Method::edges;
  if (shape == Shape::dot) return radius < 0.65F ? Method::speck : Method::disc;
  return radius < 0.5F ? Method::ribbons : Method::capsules;
}

/// Which ends of a segment are ends of an open stroke.
struct Caps {
  bool start = false;
  bool end = false;
};

/// Measuring a round edge as if it were straight adds this much area over a whole turn.
inline constexpr float roundness_excess = static_cast<float>(pi / 12);

inline Capsule disc_at(Vertex center) {
  const float radius =
      std::sqrt(center.radius * center.radius - static_cast<float>(roundness_excess / pi));
  // The rim runs in all directions, and 22.5° lies midway between the extremes.
  return {{center.x, center.y, 1, 0, 0, 0, radius, 0, 0, Profile::along(0.92388F, 0.38268F)}};
}

/// A dot of about a pixel or less is drawn as the square of the same area.
inline Ribbon speck_at(Vertex center) {
  const float half = center.radius * 0.886227F;
  return {{center.x, center.y, 1, 0, -half, half, half, 0, 0, Profile::along(1, 0)}};
}

inline Segment segment_between(Vertex from, Vertex to) {
  constexpr float shortest = 1e-6F;
  const float run = to.x - from.x;
  const float drop = to.y - from.y;
  const float length = std::max(std::sqrt(run * run + drop * drop), shortest);
  const float inverse = 1 / length;
  const float x = length > shortest ? run * inverse : 1;
  const float y = length > shortest ? drop * inverse : 0;
  const float taper = (to.radius - from.radius) * inverse;
  return {from.x, from.y, x, y, 0, length, from.radius, taper, 0, Profile::along(x, y)};
}

inline Capsule capsule_between(Vertex from, Vertex to, Caps caps) {
  Capsule capsule{segment_between(from, to)};
  const float length = capsule.end;
  const float straightness = 1 - capsule.taper * capsule.taper;
  capsule.lean = capsule.taper / std::sqrt(std::max(straightness, 0.002F));
  const auto inset = [&](float radius) {
    return std::min(roundness_excess / std::max(4 * radius, 1.0F), length * 0.5F);
  };
  const float start = caps.start ? inset(from.radius) : 0;
  const float end = caps.end ? length - inset(to.radius) : length;
  // Where one end swallows the other, only the larger is left.
  const float larger = capsule.taper > 0 ? length : 0;
  capsule.start = straightness > 0.002F ? start : larger;
  capsule.end = straightness > 0.002F ? end : larger;
  return capsule;
}

inline Ribbon ribbon_between(Vertex from, Vertex to, Caps caps) {
  Ribbon ribbon{segment_between(from, to)};
  const float cap_length = static_cast<float>(pi / 4);  // In radii, for a round cap's area.
  if (caps.start) ribbon.start -= from.radius * cap_length;
  if (caps.end) ribbon.end += to.radius * cap_length;
  if (caps.start || caps.end) {  // Spread the taper over the caps too.
    ribbon.taper = (to.radius - from.radius) / std::max(ribbon.end - ribbon.start, 1e-6F);
    ribbon.radius -= ribbon.start * ribbon.taper;
  }
  return ribbon;
}

inline Edge edge_between(Vertex from, Vertex to) {
  // On this grid all differences of height are exact, so a polygon's edges cancel to the bit.
  const auto snapped = [](float y) {
    constexpr float step = 1.0F / 128;
    return static_cast<float>(static_cast<std::int32_t>((y + step / 2) / step)) * step;
  };
  const float from_y = snapped(from.y);
  const float to_y = snapped(to.y);
  const bool rightward = from.x <= to.x;
  const float direction = to_y >= from_y ? 1.0F : -1.0F;
  const float height = std::abs(to_y - from_y);
  const float width = std::max(std::abs(to.x - from.x), 1.0F / 1024);
  return {.x = rightward ? from.x : to.x,
          .y = rightward ? from_y : to_y,
          .downward = rightward ? direction : -direction,
          .height = height,
          .rise = height / width,
          .half_run = width / std::max(2 * height, 1.0F / 128),
          .weight = direction * whole_pixel};
}

template <Method How>
auto part_between(Vertex from, [[maybe_unused]] Vertex to, [[maybe_unused]] Caps caps) {
  if constexpr (How == Method::disc) return disc_at(from);
  if constexpr (How == Method::speck) return speck_at(from);
  if constexpr (How == Method::capsules) return capsule_between(from, to, caps);
  if constexpr (How == Method::ribbons) return ribbon_between(from, to, caps);
  if constexpr (How == Method::edges) return edge_between(from, to);
}

}  // namespace batikroot::raster
