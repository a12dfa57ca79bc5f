#pragma once

#include "svg/document.hpp"
#include "svg/outline.hpp"
#include "svg/setting.hpp"
#include "svg/steps.hpp"

namespace batikroot::svg {

/// Adds the fills and strokes of shapes to a list of steps.
class ShapePainter {
 public:
  /// `grain` is the finest detail that will be kept, in the page's units. 0 asks for a sketch,
  /// which is good only for finding the drawing's size.
  ShapePainter(const Document& document, double grain, Steps& steps, Tally& tally)
      : document_(document), grain_(grain), steps_(steps), tally_(tally) {}

  Outline outline(const Element& shape, const Setting& setting);
  void fill(const Outline& outline, const Setting& setting);
  void stroke(Outline outline, Setting setting);
  void fill_box(const Box& box, const Transform& to_page);

 private:
  Fineness fineness(const Transform& to_page);
  /// `shape` is a fill in the shape's own units, and `bounds` are those of its bare geometry.
  void paint(Step shape, const Box& bounds, Property property, const Setting& setting);
  void add(Step fill, const Transform& to_page);

  const Document& document_;
  double grain_;
  Steps& steps_;
  Tally& tally_;
  Budget points_{point_bound};
};

}  // namespace batikroot::svg
