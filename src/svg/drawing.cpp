#include "svg/drawing.hpp"

#include <algorithm>

#include "svg/markers.hpp"
#include "svg/omissions.hpp"
#include "svg/shape_painter.hpp"
#include "svg/viewport.hpp"

namespace batikroot::svg {
namespace {

using Action = Step::Action;

constexpr std::size_t work_per_marker_site = 50;

/// What percentages are of when the file gives no size, as in a browser.
constexpr Box default_page{{0, 0}, {300, 150}};

Transform own_transform(const Element& element, const Setting& setting) {
  if (element.name == "symbol") return {};
  const Ruler ruler = setting.ruler();
  const Point origin = ruler.origin(setting.style[Property::transform_origin]).value_or(Point{});
  const Point shift = element.name == "use" ? ruler.point(element["x"], element["y"]) : Point{};
  return Transform::moving(origin) *
         parse_transform(setting.style[Property::transform]).value_or(Transform{}) *
         Transform::moving(shift - origin);
}

/// Its x, y, width and height, with a value for each that is missing.
Box box_of(const Element& element, const Element& sized_by, const Ruler& ruler,
           std::string_view start, std::string_view size) {
  const auto read = [&](const Element& from, std::string_view name, Axis axis, double otherwise) {
    return ruler.length(from[name], axis).value_or(otherwise);
  };
  const Point first = ruler.point(start, start);
  const Point whole = ruler.point(size, size);
  const Point min{read(element, "x", Axis::x, first.x), read(element, "y", Axis::y, first.y)};
  const Point own{read(element, "width", Axis::x, whole.x),
                  read(element, "height", Axis::y, whole.y)};
  return {min, min + Point{read(sized_by, "width", Axis::x, own.x),
                           read(sized_by, "height", Axis::y, own.y)}};
}

// NOLINTBEGIN(misc-no-recursion): `enter` bounds the depth.

/// Each `draw` gives the bounds of the bare geometry, which clips and masks may be fitted to.
class TreeWalk {
 public:
  TreeWalk(const Document& document, double grain, Tally& tally)
      : document_(document), tally_(tally), painter_(document, grain, steps_, tally) {}

  Steps walk() {
    const Box page = page_of(document_.root()).value_or(default_page);
    draw(document_.root(), {.viewport = page.max});
    return std::move(steps_);
  }

 private:
  /// Keeps the list of the elements that are being drawn, of which none may be drawn within itself.
  template <class Draw>
  void enter(const Element& element, Draw draw_it) {
    elements_.spend(1);
    if (entered_.size() >= depth_bound.most) refuse(depth_bound);
    if (std::ranges::find(entered_, &element) != entered_.end()) {
      return tally_.warn("a reference that leads back to itself is ignored; remove it");
    }
    entered_.push_back(&element);
    draw_it();
    entered_.pop_back();
  }

  const Element* target(const Style& style, Property property, std::string_view name) {
    Scanner in(style[property]);
    const Element* const found = document_.find(take_url(in).value_or(""), tally_);
    return found != nullptr && found->name == name ? found : nullptr;
  }

  Box draw(const Element& element, Setting setting, const Element* use = nullptr) {
    setting.style = Style(element, setting.style, tally_);
    if (setting.style.is(Property::display, "none") || !conditions_hold(element)) return {};
    const Transform own = own_transform(element, setting);
    setting.to_page = setting.to_page * own;
    if (!std::isnormal(setting.to_page.area())) return {};
    warn_of_omissions(element, setting.style, tally_);

    const Element* const clip = target(setting.style, Property::clip_path, "clipPath");
    const Element* const mask =
        setting.in_clip ? nullptr : target(setting.style, Property::mask, "mask");
    const double opacity = setting.in_clip ? 1 : setting.style.fraction(Property::opacity);
    const bool layered = clip != nullptr || mask != nullptr || opacity < 1;
    if (layered) steps_.push_back({Action::open});
    Box bounds;
    enter(element, [&] { bounds = draw_contents(element, setting, use); });
    apply_clip(clip, bounds, setting);
    apply_mask(mask, bounds, setting);
    if (layered) steps_.push_back({.action = Action::lay, .opacity = opacity});
    return carried(bounds, own);
  }

  Box draw_contents(const Element& element, const Setting& setting, const Element* use) {
    const std::string_view name = element.name;
    if (is_shape(element)) return draw_shape(element, setting);
    if (name == "use") {
      const Element* const used = document_.find(element["href"], tally_);
      Setting inner = setting;
      inner.context = &setting.style;
      return used != nullptr ? draw(*used, inner, &element) : Box{};
    }
    if (setting.in_clip) return {};
    if (name == "g" || name == "a") return draw_children(element, setting);
    if (name == "switch") {
      const Element* const choice = choice_of(element);
      return choice != nullptr ? draw(*choice, setting) : Box{};
    }
    if (element.parent == nullptr) return draw_in(element, {{0, 0}, setting.viewport}, setting);
    if (name != "svg" && (name != "symbol" || use == nullptr)) return {};
    const Box box = box_of(element, use != nullptr ? *use : element, setting.ruler(), "0", "100%");
    return draw_in(element, box, setting);
  }

  Box draw_children(const Element& element, const Setting& setting) {
    Box bounds;
    for (const Element* child : element.children) bounds = united(bounds, draw(*child, setting));
    return bounds;
  }

  Box draw_in(const Element& element, const Box& box, const Setting& setting) {
    if (area_of(box) <= 0) return {};
    const Viewport viewport(element, box);
    Setting inner = setting;
    inner.to_page = setting.to_page * viewport.to_outside;
    inner.viewport = viewport.size;
    const bool cuts = element.parent != nullptr && !setting.style.is(Property::overflow, "auto") &&
                      !setting.style.is(Property::overflow, "visible");
    if (cuts) steps_.push_back({Action::open});
    const Box bounds = draw_children(element, inner);
    if (cuts) {
      cut_to(box, setting.to_page);
      steps_.push_back({Action::lay});
    }
    return carried(bounds, viewport.to_outside);
  }

  Box draw_shape(const Element& shape, const Setting& setting) {
    const Outline outline = painter_.outline(shape, setting);
    if (setting.style.is(Property::visibility, "visible")) {
      const std::string_view order = setting.style[Property::paint_order];
      const bool stroke_first = order.find("stroke") < order.find("fill");
      if (stroke_first) painter_.stroke(outline, setting);
      painter_.fill(outline, setting);
      if (!stroke_first) painter_.stroke(outline, setting);
      for (const MarkerSite& site : marker_sites(shape, outline, setting.style)) {
        draw_marker(site, setting);
      }
    }
    return bounds_of_outline(outline);
  }

  void draw_marker(const MarkerSite& site, const Setting& marked) {
    tally_.work.spend(work_per_marker_site + marked.style[site.kind].size());
    const Element* const marker = target(marked.style, site.kind, "marker");
    if (marker == nullptr || marked.in_clip) return;
    Setting setting = marked;
    setting.style = Style::in_place(*marker, tally_);
    setting.context = &marked.style;
    const Ruler ruler = setting.ruler();
    const Box box{{0, 0},
                  {ruler.length((*marker)["markerWidth"], Axis::x).value_or(3),
                   ruler.length((*marker)["markerHeight"], Axis::y).value_or(3)}};
    const Point anchor =
        Viewport(*marker, box).to_outside(ruler.point((*marker)["refX"], (*marker)["refY"]));
    setting.to_page = marked.to_page * marker_placement(*marker, site, anchor,
                                                        marked.length(Property::stroke_width));
    enter(*marker, [&] { draw_in(*marker, box, setting); });
  }

  void cut_to(const Box& box, const Transform& to_page) {
    steps_.push_back({Action::open_stencil});
    painter_.fill_box(box, to_page);
    steps_.push_back({Action::keep_alpha});
  }

  void apply_clip(const Element* clip, const Box& bounds, const Setting& clipped) {
    if (clip == nullptr) return;
    enter(*clip, [&] {
      Setting setting = clipped;
      setting.style = Style::in_place(*clip, tally_);
      setting.in_clip = true;
      setting.to_page = clipped.to_page * own_transform(*clip, setting);
      if ((*clip)["clipPathUnits"] == "objectBoundingBox") {
        setting.to_page = setting.to_page * units_of(bounds);
      }
      steps_.push_back({Action::open_stencil});
      draw_children(*clip, setting);
      steps_.push_back({Action::keep_alpha});
      apply_clip(target(setting.style, Property::clip_path, "clipPath"), bounds, clipped);
    });
  }

  void apply_mask(const Element* mask, const Box& bounds, const Setting& masked) {
    if (mask == nullptr) return;
    enter(*mask, [&] {
      Setting setting = masked;
      setting.style = Style::in_place(*mask, tally_);
      setting.by_luminance = setting.style.is(Property::mask_type, "luminance");
      const Transform in_bounds = masked.to_page * units_of(bounds);
      if ((*mask)["maskContentUnits"] == "objectBoundingBox") setting.to_page = in_bounds;
      const bool fitted = (*mask)["maskUnits"] != "userSpaceOnUse";
      cut_to(box_of(*mask, *mask, fitted ? Ruler{} : masked.ruler(), "-10%", "120%"),
             fitted ? in_bounds : masked.to_page);
      steps_.push_back({Action::open_stencil});
      draw_children(*mask, setting);
      steps_.push_back({setting.by_luminance ? Action::keep_luminance : Action::keep_alpha});
      apply_mask(target(setting.style, Property::mask, "mask"), bounds, masked);
    });
  }

  const Document& document_;
  Tally& tally_;
  Steps steps_;
  ShapePainter painter_;
  std::vector<const Element*> entered_;
  Budget elements_{element_bound};
};

// NOLINTEND(misc-no-recursion)

}  // namespace

Steps steps_of(const Document& document, double grain, Tally& tally) {
  return TreeWalk(document, grain, tally).walk();
}

}  // namespace batikroot::svg
