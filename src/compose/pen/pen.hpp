#pragma once

#include <span>
#include <vector>

#include "compose/pen/painter.hpp"
#include "core/random.hpp"

namespace batikroot::compose {

/// The wax pen (canting) in a hand that is not quite steady. It has one width, so a larger form
/// gets more marks and not thicker ones.
class Pen {
 public:
  /// `width` is that of an outline (klowong). The unsteadiness of the `hand` and the `pooling` of
  /// the wax run from 0 to 1.
  Pen(Painter& painter, double width, double hand, double pooling = 0)
      : painter_(painter), width_(width), hand_(hand), pooling_(pooling) {}

  Painter& painter() const { return painter_; }
  double width() const { return width_; }
  void set_width(double width) { width_ = width; }
  double fine_width() const { return 0.52 * width_; }
  double dot_radius() const { return 0.56 * width_; }
  /// From one dot or hatch line of a filler to the next.
  double pitch() const { return 2 * width_; }

  /// Gives the next marks a stream of their own, so that they do not depend on earlier ones.
  void start(Random random) { random_ = random; }

  /// An error of up to `reach` in the unsteadiest hand.
  double slip(double reach) { return hand_ * random_.within(reach); }

  void dot(Point center, double radius, Ink ink);
  void line(std::span<const Point> path, double width, Ink ink);

  /// A firm line. It swells, pools where it starts and where it turns, and now and then hesitates.
  void contour(std::span<const Point> path, double width, Ink ink);
  void closed_contour(std::span<const Point> path, double width, Ink ink);
  /// The same for a line whose widths are given.
  void pool(std::span<Knot> knots);

  /// A filled shape with its outline.
  void shape(Path path, Ink fill, Ink outline, double width);
  /// A plain line round a closed path.
  void loop(std::span<const Point> path, double width, Ink ink);

  /// Moves the points of a line as the hand wanders.
  void waver(Path& path);

 private:
  void trace(std::span<const Point> path, double width);

  Painter& painter_;
  double width_;
  double hand_;
  double pooling_;
  Random random_{0};
  std::vector<Knot> knots_;
};

}  // namespace batikroot::compose
