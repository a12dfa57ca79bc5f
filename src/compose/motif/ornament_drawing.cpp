#include "compose/motif/fill.hpp"
#include "compose/motif/ornament.hpp"
#include "compose/motif/polygon.hpp"
#include "compose/motif/symmetric_drawing.hpp"

namespace batikroot::compose {
namespace {

/// In widths of the pen: between the points of an outline, and across a casing or a line of a rim.
constexpr double outline_step = 1.7;
constexpr double casing_width = 0.7;
constexpr double rim_width = 0.85;

/// What a wall leaves of a form is a sliver if it is under this share of it, and its half-width is
/// under this many widths of the pen.
constexpr double least_share_left = 0.5;
constexpr double sliver_width = 1.1;

class OrnamentDrawing {
 public:
  OrnamentDrawing(Pen& pen, const Ornament& ornament)
      : pen_(pen), ornament_(ornament), outline_width_(ornament.outline_width(pen.width())) {}

  void draw() {
    const std::vector<Placed> forms = in_pieces(forms_of(ornament_));
    std::vector<Surface> surfaces = surfaces_of(forms);
    draw_rim(forms, surfaces);
    auto surface = surfaces.begin();
    for (const Placed& form : forms) {
      if (is_free(form.part->form)) {
        if (fit_to_wall(*surface)) free_form(*form.part, *surface);
        ++surface;
      } else {
        draw_symmetric_form(pen_, ornament_, form);
      }
    }
  }

  void draw_halo(double gap) {
    const std::vector<Placed> forms = in_pieces(forms_of(ornament_));
    for (const Surface& surface : surfaces_of(forms)) surround(surface, gap, Ink::ground);
    for (const Placed& form : forms) {
      if (!is_free(form.part->form)) surround(form, gap, Ink::ground);
    }
  }

  void draw_silhouette() {
    const std::vector<Placed> forms = in_pieces(forms_of(ornament_));
    Painter& painter = pen_.painter();
    for (const Surface& surface : surfaces_of(forms)) {
      painter.fill(surface.region, Ink::line);
      if (surface.region.rings.empty()) surround(surface, 0, Ink::line);
    }
    for (const Placed& form : forms) {
      if (!is_free(form.part->form)) draw_symmetric_silhouette(pen_, ornament_, form);
    }
  }

 private:
  /// Of the free forms alone, as the hand draws them.
  std::vector<Surface> surfaces_of(const std::vector<Placed>& forms) {
    const Warp warp = warp_of(ornament_);
    std::vector<Surface> surfaces;
    for (Placed form : forms) {
      if (!is_free(form.part->form)) continue;
      form.width *= 1 + pen_.slip(0.08);
      form.hook += pen_.slip(14);
      // Twins need not share their teeth.
      form.random = form.random.fork(pen_.slip(1) > 0 ? 1 : 0);
      surfaces.push_back(surface_of(form, warp, outline_step * pen_.width()));
      for (Path& ring : surfaces.back().region.rings) {
        pen_.painter().spend(ring.size() / 8);
        pen_.waver(ring);
      }
    }
    return surfaces;
  }

  /// A form that a wall cuts is closed along it, and so gets a whole outline and fillers that fit.
  /// Gives false if no more than a sliver is left.
  bool fit_to_wall(Surface& surface) const {
    const Wall* const wall = pen_.painter().wall();
    if (wall == nullptr || surface.region.rings.empty()) return true;
    Path& ring = surface.region.rings.front();
    if (std::ranges::all_of(ring, [&](Point p) { return wall->depth(p) > 0; })) return true;
    const double whole = std::abs(signed_area(ring));
    ring = wall->trimmed(ring);
    const double left = std::abs(signed_area(ring));
    if (left <= least_share_left * whole &&
        left < sliver_width * pen_.width() * length_of(ring) + 1) {
      return false;
    }
    ring = smoothed(spaced(closed(ring), outline_step * pen_.width()), 1);
    surface.tip_begin = 0;
    surface.tip_end = ring.size() - 1;
    std::vector<Path>& rings = surface.region.rings;
    for (Path& hole : std::span(rings).subspan(1)) hole = wall->trimmed(hole);
    rings.erase(std::remove_if(rings.begin() + 1, rings.end(),
                               [](const Path& hole) { return hole.size() < 3; }),
                rings.end());
    return true;
  }

  /// Wide lines under all the forms, of which only the outer edge is left to be seen.
  void draw_rim(const std::vector<Placed>& forms, const std::vector<Surface>& surfaces) {
    const std::vector<Ink>& inks = ornament_.motif->rim;
    if (inks.empty()) return;
    std::vector<std::vector<Knot>> edges;
    for (const Surface& surface : surfaces) {
      for (const Path& ring : surface.region.rings) {
        if (surface.region.rings.size() > 1 || !is_hidden(ring))
          edges.push_back(band_along(closed(ring)));
      }
    }
    for (std::size_t i = 0; i < inks.size(); ++i) {
      const double reach =
          outline_width_ * (0.5 + rim_width * static_cast<double>(inks.size() - i));
      for (const std::vector<Knot>& edge : edges) draw_band(edge, reach, ornament_.dyed(inks[i]));
      for (const Placed& form : forms) {
        if (!is_free(form.part->form)) surround(form, reach, ornament_.dyed(inks[i]));
      }
    }
  }

  /// Whether a ring lies so deep within the motif that its rim would be covered.
  bool is_hidden(const Path& ring) const {
    if (ornament_.body.empty()) return false;
    const Knot& core = ornament_.body.front();
    const Point center = ornament_.pose().transform()(core.at);
    const double radius = 0.85 * core.half * ornament_.size - pen_.pitch();
    return std::ranges::all_of(ring, [&](Point p) { return distance(p, center) < radius; });
  }

  std::vector<Knot> band_along(const Path& path) const {
    return knots_along(simplified(path, pen_.width() / 10), 0);
  }

  void draw_band(std::vector<Knot> knots, double half, Ink ink) {
    for (Knot& knot : knots) knot.half = half;
    pen_.painter().band(knots, ink);
  }

  void surround(const Surface& surface, double reach, Ink ink) {
    if (surface.region.rings.empty())
      draw_band(band_along(line_of(surface)), reach + pen_.width() / 2, ink);
    for (const Path& ring : surface.region.rings) draw_band(band_along(closed(ring)), reach, ink);
  }

  void surround(const Placed& form, double reach, Ink ink) {
    if (form.part->form == Form::disc) {
      return pen_.painter().disc(form.base, form.width / 2 + reach, ink);
    }
    std::vector<Knot> spine = rough_spine(form);
    for (Knot& knot : spine) knot.half += reach;
    pen_.painter().band(spine, ink);
  }

  Path line_of(const Surface& surface) const {
    const double steps = surface.mesh.length() / pen_.width();
    return surface.mesh.line({0, 0}, {1, 0}, round_to_int(std::clamp(steps, 4.0, 400.0)));
  }

  void free_form(const Part& part, const Surface& surface) {
    const Region& region = surface.region;
    // Nobody drew a polygon for the pen, so it may be too slender for a whole outline or a filler.
    const double breadth = part.form == Form::polygon ? region.mean_breadth() : Box::far;
    const double width = std::min(part.thickness * outline_width_, breadth / 3);
    if (region.rings.empty()) {
      const Path line = line_of(surface);
      pen_.contour(line, width, ornament_.dyed(part.outline));
      return pen_.dot(line.back(), 0.8 * width, ornament_.dyed(part.outline));
    }
    const double casing = casing_width * std::min(outline_width_, breadth / 3);
    if (part.casing) surround(surface, width / 2 + casing, ornament_.dyed(*part.casing));
    pen_.painter().fill(region, ornament_.dyed(part.fill));
    if (breadth > pen_.pitch()) draw_isen(pen_, surface, ornament_.dyed(part.isen, false));
    if (width == 0) return;
    for (const Path& ring : region.rings)
      pen_.closed_contour(ring, width, ornament_.dyed(part.outline));
  }

  Pen& pen_;
  const Ornament& ornament_;
  double outline_width_;
};

}  // namespace

void draw_ornament(Pen& pen, const Ornament& ornament) {
  pen.start(ornament.hand);
  OrnamentDrawing(pen, ornament).draw();
}

void draw_silhouette(Pen& pen, const Ornament& ornament) {
  pen.start(ornament.hand);
  OrnamentDrawing(pen, ornament).draw_silhouette();
}

void draw_halo(Pen& pen, const Ornament& ornament, double gap) {
  pen.start(ornament.hand);
  OrnamentDrawing(pen, ornament).draw_halo(gap);
}

}  // namespace batikroot::compose
