#include "svg/shape_painter.hpp"

#include "svg/paint.hpp"
#include "svg/stroke.hpp"

namespace batikroot::svg {
namespace {

// In grains.
constexpr double curve_tolerance = 0.15;
constexpr double least_stroke_width = 2;

constexpr std::size_t work_per_point = 6;

Nib nib_of(const Setting& setting) {
  const Style& style = setting.style;
  Nib nib{.half = setting.length(Property::stroke_width) / 2};
  if (style.is(Property::stroke_linecap, "round")) nib.cap = LineCap::round;
  if (style.is(Property::stroke_linecap, "square")) nib.cap = LineCap::square;
  if (style.is(Property::stroke_linejoin, "round")) nib.join = LineJoin::round;
  if (style.is(Property::stroke_linejoin, "bevel")) nib.join = LineJoin::bevel;
  const double limit = setting.length(Property::stroke_miterlimit);
  if (limit >= 1) nib.miter_limit = limit;
  return nib;
}

}  // namespace

Outline ShapePainter::outline(const Element& shape, const Setting& setting) {
  if (shape.find("pathLength") != nullptr &&
      !setting.style.is(Property::stroke_dasharray, "none")) {
    tally_.warn("pathLength is ignored, so dashes differ; convert the stroke to a path");
  }
  return outline_of(shape, setting.ruler(), fineness(setting.to_page), tally_);
}

void ShapePainter::fill(const Outline& outline, const Setting& setting) {
  const Property rule = setting.in_clip ? Property::clip_rule : Property::fill_rule;
  Step step{.even_odd = setting.style.is(rule, "evenodd"), .color = opaque_white};
  if (!setting.in_clip) step.color = color(Property::fill, Property::fill_opacity, setting);
  if (step.color.alpha == 0) return;
  for (const Subpath& subpath : outline) {
    if (subpath.vertices.size() < 3) continue;
    Path& ring = step.rings.emplace_back();
    for (const Vertex& vertex : subpath.vertices) ring.push_back(vertex.at);
  }
  add(std::move(step), setting.to_page);
}

void ShapePainter::stroke(Outline outline, Setting setting) {
  if (setting.in_clip) return;
  const Rgba ink = color(Property::stroke, Property::stroke_opacity, setting);
  Nib nib = nib_of(setting);
  if (ink.alpha == 0 || nib.half <= 0) return;
  if (setting.style.is(Property::vector_effect, "non-scaling-stroke")) {
    for (Subpath& subpath : outline) {
      for (Vertex& vertex : subpath.vertices) vertex.at = setting.to_page(vertex.at);
    }
    setting.to_page = {};
  }
  const double local_grain = grain_ / std::sqrt(std::abs(setting.to_page.area()));
  nib.half = std::max(nib.half, local_grain * least_stroke_width / 2);
  const auto pattern = setting.ruler().lengths(setting.style[Property::stroke_dasharray]);
  if (pattern && grain_ > 0) {
    const double offset = setting.length(Property::stroke_dashoffset);
    outline = dashed(std::move(outline), *pattern, offset, points_);
  }
  add({.rings = stroked(outline, nib, fineness(setting.to_page)), .color = ink}, setting.to_page);
}

void ShapePainter::fill_box(const Box& box, const Transform& to_page) {
  if (!box.empty()) add({.rings = {ring_of(box)}, .color = opaque_white}, to_page);
}

Fineness ShapePainter::fineness(const Transform& to_page) {
  return {grain_ * curve_tolerance / to_page.scale(), points_};
}

Rgba ShapePainter::color(Property paint, Property opacity, const Setting& setting) {
  const Style* source = &setting.style;
  const bool fills = source->is(paint, "context-fill");
  if (setting.context != nullptr && (fills || source->is(paint, "context-stroke"))) {
    source = setting.context;
    paint = fills ? Property::fill : Property::stroke;
    tally_.work.spend((*source)[paint].size());
  }
  return flat_color((*source)[paint], *source, setting.in_mask, document_, tally_) *
         setting.style.fraction(opacity);
}

void ShapePainter::add(Step fill, const Transform& to_page) {
  constexpr double farthest = 1e50;
  constexpr Box reachable{{-farthest, -farthest}, {farthest, farthest}};
  for (Path& ring : fill.rings) {
    tally_.work.spend(ring.size() * work_per_point);
    for (Point& p : ring) {
      p = to_page(p);
      if (!reachable.contains(p)) {
        return tally_.warn("a shape whose coordinates overflow is left out; mend its transform");
      }
    }
  }
  if (!fill.rings.empty()) steps_.push_back(std::move(fill));
}

}  // namespace batikroot::svg
