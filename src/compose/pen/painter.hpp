#pragma once

#include <span>
#include <string>
#include <utility>

#include "core/limits.hpp"
#include "geometry/region.hpp"
#include "scene/scene.hpp"

namespace batikroot::compose {

enum class Style : std::uint8_t {
  batik,
  skeleton,  ///< The bare segments in `Ink::line`.
  outline,   ///< The wax lines in `Ink::line`; fills become `Ink::ground`, and so still cover.
  mask,      ///< The area of the figure in `Ink::line`.
};

/// Fills a scene with marks, repeating them across the edges of a canvas that wraps and dropping
/// those that miss it. A `dot` or `line` is wax from the pen; a `disc`, `band` or `fill` is dye.
class Painter {
 public:
  Painter(const Canvas& canvas, const Quota& limits, Style style);

  const Canvas& canvas() const { return scene_.canvas; }
  Style style() const { return style_; }
  const Quota& limits() const { return limits_; }

  void begin_layer(std::string name);

  /// While it lives, wax marks are isen and not contours.
  class Filling {
   public:
    explicit Filling(Painter& painter)
        : painter_(painter), outer_(std::exchange(painter.wax_role_, Role::isen)) {}
    Filling(const Filling&) = delete;
    Filling& operator=(const Filling&) = delete;
    ~Filling() { painter_.wax_role_ = outer_; }

   private:
    Painter& painter_;
    Role outer_;
  };

  void dot(Point center, double radius, Ink ink) { add_dot(center, radius, wax(ink)); }
  void disc(Point center, double radius, Ink ink) { add_dot(center, radius, dye(ink)); }
  void line(std::span<const Knot> knots, Ink ink) { add_stroke(knots, wax(ink)); }
  void band(std::span<const Knot> knots, Ink ink) { add_stroke(knots, dye(ink)); }
  void fill(std::span<const Point> corners, Ink ink);
  void fill(const Region& region, Ink ink) { fill(region.as_polygon(), ink); }
  void crack(std::span<const Knot> knots, Ink ink) { add_stroke(knots, {ink, Role::crack}); }

  /// Refuses now if this many more marks would pass the limit.
  void expect(double marks, std::string_view advice) const;

  /// Counts work that takes as long as this many marks towards the limit.
  void spend(std::size_t marks);

  /// What a line or a band through these knots will count towards the limit, with its repeats.
  double cost_of(std::span<const Knot> knots) const;

  const Scene& scene() const { return scene_; }
  Scene finish() &&;

 private:
  struct Medium {
    Ink ink;
    Role role;
  };

  Medium wax(Ink ink) const { return {style_ == Style::batik ? ink : Ink::line, wax_role_}; }
  Medium dye(Ink ink) const {
    return {style_ == Style::outline ? Ink::ground : ink,
            ink == Ink::ground ? Role::clearing : Role::dye};
  }
  void add_dot(Point center, double radius, Medium medium);
  void add_stroke(std::span<const Knot> knots, Medium medium);
  template <class Corner>
  void add(std::span<const Corner> corners, Shape shape, Medium medium);

  Scene scene_;
  Quota limits_;
  Style style_;
  Role wax_role_ = Role::contour;
  std::uint64_t attempts_ = 0;
};

}  // namespace batikroot::compose
