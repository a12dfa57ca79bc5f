#include <array>
#include <optional>

#include "compose/motif/fill.hpp"
#include "compose/motif/ornament.hpp"
#include "compose/pen/curl.hpp"

namespace batikroot::compose {
namespace {

/// In widths of the pen: between the points of an outline, and across a casing or a line of a rim.
constexpr double outline_step = 1.7;
constexpr double casing_width = 0.7;
constexpr double rim_width = 0.85;

class Drawing {
 public:
  Drawing(Pen& pen, const Ornament& ornament)
      : pen_(pen),
        ornament_(ornament),
        // A full outline would clog the smallest motifs.
        outline_width_(std::min(pen.width(), 0.45 * pen.width() + 0.035 * ornament.size)) {}

  void draw() {
    const std::vector<Placed> forms = forms_of(ornament_);
    const std::vector<Surface> surfaces = surfaces_of(forms);
    draw_rim(forms, surfaces);
    auto surface = surfaces.begin();
    for (const Placed& form : forms) {
      if (is_free(form.part->form)) {
        free_form(*form.part, *surface++);
      } else {
        symmetric_form(form);
      }
    }
  }

  void draw_halo(double gap) {
    const std::vector<Placed> forms = forms_of(ornament_);
    for (const Surface& surface : surfaces_of(forms)) surround(surface, gap, Ink::ground);
    for (const Placed& form : forms) {
      if (!is_free(form.part->form)) surround(form, gap, Ink::ground);
    }
  }

  void draw_silhouette() {
    const std::vector<Placed> forms = forms_of(ornament_);
    Painter& painter = pen_.painter();
    for (const Surface& surface : surfaces_of(forms)) {
      painter.fill(surface.region, Ink::line);
      if (surface.region.rings.empty()) surround(surface, 0, Ink::line);
    }
    for (const Placed& form : forms) {
      switch (form.part->form) {
        case Form::petal:
          painter.fill(petal_outline(form, Ribbon(petal_spine(form))), Ink::line);
          break;
        case Form::disc: painter.fill(disc_outline(form), Ink::line); break;
        case Form::stamen: stamen(form); break;
        case Form::curl: curl(form); break;
        default: break;
      }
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
      form.random =
          form.random.fork(pen_.slip(1) > 0 ? 1 : 0);  // Twins need not share their teeth.
      surfaces.push_back(surface_of(form, warp, outline_step * pen_.width()));
      for (Path& ring : surfaces.back().region.rings) {
        pen_.painter().spend(ring.size() / 8);
        pen_.waver(ring);
      }
    }
    return surfaces;
  }

  /// Wide lines under all the forms, of which only the outer edge is left to be seen.
  void draw_rim(const std::vector<Placed>& forms, const std::vector<Surface>& surfaces) {
    const std::vector<Ink>& inks = ornament_.motif->rim;
    for (std::size_t i = 0; i < inks.size(); ++i) {
      const double reach =
          outline_width_ * (0.5 + rim_width * static_cast<double>(inks.size() - i));
      for (const Surface& surface : surfaces) {
        if (!surface.region.rings.empty()) surround(surface, reach, dyed(inks[i]));
      }
      for (const Placed& form : forms) {
        if (!is_free(form.part->form)) surround(form, reach, dyed(inks[i]));
      }
    }
  }

  void surround(const Surface& surface, double reach, Ink ink) {
    const auto band = [&](const Path& path, double half) {
      std::vector<Knot> knots;
      for (const Point p : simplified(path, pen_.width() / 10)) knots.push_back({p, half});
      pen_.painter().band(knots, ink);
    };
    if (surface.region.rings.empty()) band(line_of(surface), reach + pen_.width() / 2);
    for (const Path& ring : surface.region.rings) band(closed(ring), reach);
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
    const double width = part.thickness * outline_width_;
    const Region& region = surface.region;
    if (region.rings.empty()) {
      const Path line = line_of(surface);
      pen_.contour(line, width, dyed(part.outline));
      return pen_.dot(line.back(), 0.8 * width, dyed(part.outline));
    }
    if (part.casing)
      surround(surface, width / 2 + casing_width * outline_width_, dyed(*part.casing));
    pen_.painter().fill(region, dyed(part.fill));
    draw_isen(pen_, surface, dyed(part.isen, false));
    if (width == 0) return;
    for (const Path& ring : region.rings) pen_.closed_contour(ring, width, dyed(part.outline));
  }

  void symmetric_form(Placed form) {
    form.heading += slip(form.part->count.max > 1 ? 4 : 0);
    form.length *= 1 + slip(0.06);
    form.width *= 1 + slip(form.part->form == Form::disc ? 0.02 : 0.08);
    switch (form.part->form) {
      case Form::petal: return petal(form);
      case Form::disc: return disc(form);
      case Form::stamen: return stamen(form);
      default: return curl(form);
    }
  }

  /// The hand errs by a length, so a large motif is off by a smaller share.
  double slip(double reach) { return pen_.slip(reach * std::min(1.0, 60 / ornament_.size)); }

  Ink dyed(Ink ink) const {
    const std::vector<Ink>& dyes = ornament_.motif->dyes;
    if (dyes.empty()) return ink;
    if (ink == dyes.front()) return ornament_.dye;
    return ink == ornament_.dye ? dyes.front() : ink;
  }

  std::vector<Isen> dyed(std::vector<Isen> fillers, bool flipped) const {
    for (Isen& isen : fillers) {
      isen.ink = dyed(isen.ink);
      if (isen.trim) isen.trim = dyed(*isen.trim);
      if (flipped) isen.side = opposite(isen.side);
    }
    return fillers;
  }

  void petal(Placed form) {
    const Part& part = *form.part;
    form.bend += slip(12);
    const Ribbon body(petal_spine(form));
    Path outline = petal_outline(form, body);
    pen_.waver(outline);
    pen_.painter().fill(outline, dyed(part.fill));
    draw_isen(pen_, body, dyed(part.isen, form.flipped));
    pen_.closed_contour(outline, outline_width_, dyed(part.outline));
  }

  void disc(const Placed& form) {
    const Part& part = *form.part;
    const double radius = form.width / 2;
    if (radius < 1.2 * outline_width_) {
      pen_.painter().dot(form.base, radius + outline_width_ / 3, dyed(part.fill));
      return;
    }
    pen_.shape(disc_outline(form), dyed(part.fill), dyed(part.outline), outline_width_);
    for (const Isen& isen : dyed(part.isen, false)) disc_isen(form.base, radius, isen);
  }

  /// A filler runs round a disc as along a ring. Dots and lines have forms of their own there.
  void disc_isen(Point center, double radius, Isen isen) {
    const Painter::Filling filling(pen_.painter());
    const double inner = isen.span.min * radius;
    const double outer = isen.span.max * radius;
    if (isen.type == IsenType::cecek && inner == 0) return dot_cluster(center, outer, isen.ink);
    if (isen.type == IsenType::rays) return spokes(center, inner, outer, isen.ink);
    const Path ring = arc(center, (inner + outer) / 2, ornament_.heading, ornament_.heading + 360);
    isen.span = {0, 1};
    draw_isen(pen_, Ribbon::band(ring, (outer - inner) / 2, true), isen);
  }

  /// Rings of dots about one: the seven dots of cecek pitu, and more as room allows.
  void dot_cluster(Point center, double radius, Ink ink) {
    const double room = radius - 1.25 * pen_.width();
    if (room < 0) return;
    pen_.dot(center, pen_.dot_radius(), ink);
    const int rings = floor_to_int(room / pen_.pitch() + 0.2);
    for (int ring = 1; ring <= rings; ++ring) {
      for (int i = 0; i < 6 * ring; ++i) {
        const Point arm = heading_vector(ornament_.heading + 60.0 * i / ring);
        pen_.dot(center + arm * (room * ring / (rings + 0.1)), pen_.dot_radius(), ink);
      }
    }
  }

  void spokes(Point center, double inner, double outer, Ink ink) {
    const int count = round_to_int(2 * pi * outer / (1.15 * pen_.pitch()));
    if (outer - inner < pen_.pitch()) return;
    for (int i = 0; i < count; ++i) {
      const Point arm = heading_vector(ornament_.heading + 360.0 * i / count);
      const double start = i % 2 == 0 ? inner : mix(inner, outer, 0.35);
      const double end = outer - 1.3 * pen_.width() + pen_.slip(pen_.width());
      pen_.line(std::array{center + arm * start, center + arm * end}, pen_.fine_width(), ink);
      pen_.dot(center + arm * outer, pen_.dot_radius(), ink);
    }
  }

  void stamen(const Placed& form) {
    Path stalk;
    for (const Knot& knot : petal_spine(form)) stalk.push_back(knot.at);
    pen_.line(stalk, 0.62 * outline_width_, dyed(form.part->outline));
    pen_.dot(stalk.back(), form.width / 2, dyed(form.part->fill));
  }

  void curl(const Placed& form) {
    const Tendril tendril{form.base, heading_vector(form.heading), form.length, form.width / 2,
                          form.flipped ? -1.0 : 1.0};
    const Path path = tendril.path(pen_.pitch());
    pen_.line(path, 0.8 * outline_width_, dyed(form.part->outline));
    pen_.dot(path.back(), 0.75 * outline_width_, dyed(form.part->outline));
  }

  Pen& pen_;
  const Ornament& ornament_;
  double outline_width_;
};

}  // namespace

void draw_ornament(Pen& pen, const Ornament& ornament) {
  pen.start(ornament.hand);
  Drawing(pen, ornament).draw();
}

void draw_silhouette(Pen& pen, const Ornament& ornament) {
  pen.start(ornament.hand);
  Drawing(pen, ornament).draw_silhouette();
}

void draw_halo(Pen& pen, const Ornament& ornament, double gap) {
  pen.start(ornament.hand);
  Drawing(pen, ornament).draw_halo(gap);
}

}  // namespace batikroot::compose
