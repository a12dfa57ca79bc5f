#include "compose/pen/painter.hpp"

#include "core/limits.hpp"

namespace batikroot::compose {
namespace {

/// Marks this near to the canvas are kept, since anti-aliasing may reach that far.
constexpr double bleed = 2;

/// A long stroke goes in pieces, so that only those at an edge are repeated.
constexpr std::size_t longest_stroke = 96;

Knot knot_of(Point corner) {
  return {corner, 0};
}

Knot knot_of(const Knot& knot) {
  return knot;
}

template <class Corner>
Box reach_of(std::span<const Corner> corners) {
  Box area;
  double reach = 0;
  for (const Corner& corner : corners) {
    area.include(knot_of(corner).at);
    reach = std::max(reach, knot_of(corner).half);
  }
  return area.grown(reach + bleed);
}

/// Memory goes by vertices, so a long mark counts as several.
std::size_t weight_of(std::size_t vertices) {
  return (vertices + 2) / 3;
}

template <class Visit>
void for_each_piece(std::span<const Knot> knots, Visit visit) {
  for (std::size_t first = 0; first + 1 < knots.size(); first += longest_stroke - 1) {
    visit(knots.subspan(first, std::min(longest_stroke, knots.size() - first)));
  }
}

}  // namespace

Painter::Painter(const Canvas& canvas, const Quota& limits, Style style)
    : scene_{.canvas = canvas}, limits_(limits), style_(style) {
  // Enough for a usual tile; pages that are never written cost nothing.
  scene_.marks.reserve(1U << 16U);
  scene_.vertices.reserve(1U << 19U);
}

void Painter::begin_layer(std::string name) {
  const auto first = static_cast<std::uint32_t>(scene_.marks.size());
  if (!scene_.layers.empty() && scene_.layers.back().first_mark == first) scene_.layers.pop_back();
  scene_.layers.push_back({std::move(name), first});
}

void Painter::expect(double marks, std::string_view advice) const {
  if (static_cast<double>(attempts_) + marks > static_cast<double>(limits_.marks)) {
    throw LimitError(Limit::marks, limits_, advice);
  }
}

void Painter::spend(std::size_t marks) {
  attempts_ += marks;
  if (attempts_ <= std::min<std::uint64_t>(limits_.marks, UINT32_MAX / 3)) return;
  throw LimitError(
      Limit::marks, limits_,
      "layout.groups or layout.count, growth.iterations, growth.length, canvas.width and "
      "canvas.height, or the motifs' sizes (a long line counts as several marks)");
}

template <class Corner>
void Painter::add(std::span<const Corner> corners, Shape shape, Medium medium) {
  // A mark that misses the canvas counts too, which bounds the time.
  spend(weight_of(corners.size()));
  bool first = true;
  scene_.canvas.for_each_copy(reach_of(corners), [&](Point shift) {
    // A swatch has far more edge than what it stands for, so its copies would mislead.
    if (!first && limits_.share == 1) spend(weight_of(corners.size()));
    first = false;
    scene_.marks.push_back({static_cast<std::uint32_t>(scene_.vertices.size()),
                            static_cast<std::uint32_t>(corners.size()), shape, medium.ink,
                            medium.role});
    for (const Corner& corner : corners) {
      const Knot knot = knot_of(corner);
      scene_.vertices.push_back({static_cast<float>(knot.at.x + shift.x),
                                 static_cast<float>(knot.at.y + shift.y),
                                 static_cast<float>(knot.half)});
    }
  });
}

void Painter::add_dot(Point center, double radius, Medium medium) {
  const Knot knot{center, radius};
  if (radius > 0) add(std::span(&knot, 1), Shape::dot, medium);
}

void Painter::add_stroke(std::span<const Knot> knots, Medium medium) {
  for_each_piece(knots, [&](std::span<const Knot> piece) { add(piece, Shape::stroke, medium); });
}

double Painter::cost_of(std::span<const Knot> knots) const {
  std::size_t cost = 0;
  for_each_piece(knots, [&](std::span<const Knot> piece) {
    std::size_t copies = 0;
    if (limits_.share == 1) scene_.canvas.for_each_copy(reach_of(piece), [&](Point) { ++copies; });
    cost += std::max<std::size_t>(copies, 1) * weight_of(piece.size());
  });
  return static_cast<double>(cost);
}

void Painter::fill(std::span<const Point> corners, Ink ink) {
  if (corners.size() >= 3) add(corners, Shape::fill, dye(ink));
}

Scene Painter::finish() && {
  if (!scene_.layers.empty() && scene_.layers.back().first_mark == scene_.marks.size()) {
    scene_.layers.pop_back();
  }
  return std::move(scene_);
}

}  // namespace batikroot::compose
