#include "svg/shape_painter.hpp"

#include "core/text.hpp"
#include "svg/gradient.hpp"
#include "svg/stroke.hpp"

namespace batikroot::svg {
namespace {

// In grains.
constexpr double curve_tolerance = 0.15;
constexpr double least_stroke_width = 2;

constexpr std::size_t work_per_point = 6;
constexpr Rgba pattern_grey{0.5F, 0.5F, 0.5F, 1};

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

std::string_view paint_text(Property property, const Setting& setting) {
  if (setting.context != nullptr) {
    if (setting.style.is(property, "context-fill")) return (*setting.context)[Property::fill];
    if (setting.style.is(property, "context-stroke")) return (*setting.context)[Property::stroke];
  }
  return setting.style[property];
}

}  // namespace

Outline ShapePainter::outline(const Element& shape, const Setting& setting) {
  if (shape.find("pathLength") != nullptr &&
      !setting.style.is(Property::stroke_dasharray, "none")) {
    tally_.warn("pathLength is ignored, so dashes differ; convert the stroke to a path");
  }
  Fineness fine = fineness(setting.to_page);
  // A marker points along a curve's last piece, which must then be short.
  if (setting.style.names_markers()) fine.tolerance /= 100;
  return outline_of(shape, setting.ruler(), fine, tally_);
}

void ShapePainter::fill(const Outline& outline, const Setting& setting) {
  if (!setting.in_clip && setting.style.is(Property::fill, "none")) return;
  const Property rule = setting.in_clip ? Property::clip_rule : Property::fill_rule;
  Step step{.even_odd = setting.style.is(rule, "evenodd"), .color = opaque_white};
  for (const Subpath& subpath : outline) {
    if (subpath.vertices.size() < 3) continue;
    Path& ring = step.rings.emplace_back();
    for (const Vertex& vertex : subpath.vertices) ring.push_back(vertex.at);
  }
  if (setting.in_clip) return add(std::move(step), setting.to_page);
  paint(std::move(step), bounds_of_outline(outline), Property::fill, setting);
}

void ShapePainter::stroke(Outline outline, Setting setting) {
  if (setting.in_clip || setting.style.is(Property::stroke, "none")) return;
  Nib nib = nib_of(setting);
  if (nib.half <= 0) return;
  if (setting.style.is(Property::vector_effect, "non-scaling-stroke")) {
    for (Subpath& subpath : outline) {
      for (Vertex& vertex : subpath.vertices) vertex.at = setting.to_page(vertex.at);
    }
    setting.to_page = {};
  }
  const Box bounds = bounds_of_outline(outline);
  const double local_grain = grain_ / std::sqrt(std::abs(setting.to_page.area()));
  nib.half = std::max(nib.half, local_grain * least_stroke_width / 2);
  const auto pattern = setting.ruler().lengths(setting.style[Property::stroke_dasharray]);
  if (pattern && grain_ > 0) {
    const double offset = setting.length(Property::stroke_dashoffset);
    outline = dashed(std::move(outline), *pattern, offset, points_);
  }
  paint({.rings = stroked(outline, nib, fineness(setting.to_page)), .color = opaque_white}, bounds,
        Property::stroke, setting);
}

void ShapePainter::fill_box(const Box& box, const Transform& to_page) {
  if (area_of(box) > 0) add({.rings = {ring_of(box)}, .color = opaque_white}, to_page);
}

Fineness ShapePainter::fineness(const Transform& to_page) {
  return {grain_ * curve_tolerance / to_page.scale(), points_};
}

void ShapePainter::paint(Step shape, const Box& bounds, Property property, const Setting& setting) {
  const double opacity = setting.style.fraction(
      property == Property::fill ? Property::fill_opacity : Property::stroke_opacity);
  const std::string_view text = paint_text(property, setting);
  tally_.work.spend(text.size());
  Scanner in(text);
  const Element* const server = document_.find(take_url(in).value_or(""), tally_);
  const Gradient gradient(server, opacity, document_, tally_);
  if (server != nullptr && server->name == "pattern") {
    tally_.warn("a pattern is drawn as flat grey; convert the pattern to paths");
    shape.color = pattern_grey * opacity;
  } else if (!gradient.has_stops()) {
    shape.color = setting.style.color(trimmed(in.rest())) * opacity;
  } else if (Steps bands = gradient.bands(shape.bounds(), bounds, setting, tally_); bands.empty()) {
    shape.color = gradient.mean();
  } else {
    steps_.push_back({Step::Action::open});
    for (Step& band : bands) add(std::move(band), setting.to_page);
    steps_.push_back({Step::Action::open_stencil});
    add(std::move(shape), setting.to_page);
    steps_.insert(steps_.end(), {{Step::Action::keep_alpha}, {Step::Action::lay}});
    return;
  }
  add(std::move(shape), setting.to_page);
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
  if (!fill.rings.empty() && fill.color.alpha > 0) steps_.push_back(std::move(fill));
}

}  // namespace batikroot::svg
