#pragma once

#include <array>

#include "core/canvas.hpp"
#include "core/random.hpp"

namespace batikroot {

/// A smooth wandering of the whole plane, which repeats with the canvas. It is a few waves of
/// shear, one after another, so it keeps areas and never folds a shape over.
class Drift {
 public:
  /// A point moves by about `reach`.
  Drift(const Canvas& canvas, double reach, double wavelength, Random random);

  Point operator()(Point p) const {
    for (const Wave& wave : waves_) {
      const double phase = dot(p, wave.frequency) + wave.phase;
      const double t = phase - floor_to_int(phase);
      // A cubic that is close to a sine, and far quicker.
      p = p + wave.push * (10.4 * t * (1 - t) * (1 - 2 * t));
    }
    return p;
  }

 private:
  struct Wave {
    Point frequency;
    Point push;
    double phase = 0;
  };
  std::array<Wave, 4> waves_;
};

}  // namespace batikroot
