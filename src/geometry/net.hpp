// Patterns whose steps run at any angle, and still repeat without a seam.
#pragma once

#include <cstdint>
#include <vector>

#include "core/canvas.hpp"
#include "geometry/transform.hpp"

namespace batikroot {

/// A wave that fits a canvas that wraps.
struct Harmonic {
  std::int64_t across = 0;  ///< Crests between a tile and the one to its right.
  std::int64_t down = 0;    ///< And the one below.

  /// Points across the crests. Its length is their number for each canvas unit.
  Point frequency(const Canvas& canvas) const;
};

/// The nearest to `frequency` that keeps its slant, and is never flat.
Harmonic harmonic_near(const Canvas& canvas, Point frequency);

/// The places of a pattern's units: `steps` carries a column and a row to the canvas.
class Net {
 public:
  struct Place {
    Point at;
    std::int64_t number = 0;  ///< Its column plus its row.
  };

  /// Over a whole canvas, with a unit at its middle. If it wraps, the steps are bent to fit it.
  static Net over(const Canvas& canvas, Transform steps);

  /// In whole rows along a strip. `steps.x` must point to the right.
  static Net along(const Canvas& strip, Transform steps);

  /// What fitting did to the steps, which each unit must follow.
  const Transform& stretch() const { return stretch_; }

  /// About as many as `places` gives.
  double count() const;

  /// Row by row. Those just outside an edge that does not wrap are among them.
  std::vector<Place> places() const;

 private:
  Net(const Transform& wanted, const Transform& fitted, const Box& area);

  /// The columns and rows that the area lies within.
  Box range() const;

  Transform steps_;
  Transform stretch_;
  Box area_;
};

}  // namespace batikroot
