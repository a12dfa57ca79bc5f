#pragma once

#include <span>
#include <string>

#include "core/limits.hpp"
#include "scene/scene.hpp"

namespace batikroot::compose {

/// A point of a stroke, with half the stroke's width there.
struct Knot {
  Point at;
  double half = 0;
};

/// Fills a scene with marks, repeating them across the edges of a canvas that wraps and dropping
/// those that miss it. A `dot` or `line` is wax from the pen; a `disc`, `band` or `fill` is dye.
class Painter {
 public:
  /// With `wax_only`, wax is drawn in `Ink::line` and dye in `Ink::ground`.
  Painter(const Canvas& canvas, const Quota& limits, bool wax_only);

  const Canvas& canvas() const { return scene_.canvas; }
  const Quota& limits() const { return limits_; }

  void begin_layer(std::string name);

  void dot(Point center, double radius, Ink ink) { add_dot(center, radius, wax(ink)); }
  void disc(Point center, double radius, Ink ink) { add_dot(center, radius, dye(ink)); }
  void line(std::span<const Knot> knots, Ink ink) { add_stroke(knots, wax(ink)); }
  void band(std::span<const Knot> knots, Ink ink) { add_stroke(knots, dye(ink)); }
  void fill(std::span<const Point> corners, Ink ink);

  /// Refuses now if this many more marks would pass the limit.
  void expect(double marks, std::string_view advice) const;

  /// What a line or a band through these knots will count towards the limit, with its repeats.
  double cost_of(std::span<const Knot> knots) const;

  Scene finish() &&;

 private:
  Ink wax(Ink ink) const { return wax_only_ ? Ink::line : ink; }
  Ink dye(Ink ink) const { return wax_only_ ? Ink::ground : ink; }
  void add_dot(Point center, double radius, Ink ink);
  void add_stroke(std::span<const Knot> knots, Ink ink);
  template <class Corner>
  void add(std::span<const Corner> corners, Shape shape, Ink ink);

  Scene scene_;
  Quota limits_;
  bool wax_only_;
  std::uint64_t attempts_ = 0;
};

}  // namespace batikroot::compose
