// One cloud of mega mendung: a long, pointed lozenge whose stepped contour runs on into curls.
#pragma once

#include <span>
#include <vector>

#include "compose/pen/pen.hpp"

namespace batikroot::compose {

/// The room that a cloud is to take.
struct CloudFrame {
  /// One side of it, from the centre to a tip.
  struct Wing {
    double reach = 0;
    double bow = 0;  ///< How far the tip bends down from the slope.
  };

  Point center;
  double half_height = 0;
  double slope = 0;  ///< How far its spine falls for each unit to the right.
  Wing left;
  Wing right;

  /// Its share of the height at a share of the way to a tip.
  static constexpr double fullness(double t) { return (1 - t) * (1 + 0.45 * t); }

  const Wing& wing(double way) const { return way < 0 ? left : right; }

  /// The place on its spine that lies `x` to the right of the centre.
  Point spine(double x) const;

  /// Discs that hold one wing, from the tip inwards. `way` is -1 for the left and 1 for the right.
  std::vector<Knot> discs(double way) const;
};

struct Cloud {
  struct Curl {
    Path line;        ///< From the crest of the contour to the eye.
    double side = 1;  ///< 1 if it turns left.
    Knot room;
  };

  Path outline;
  std::vector<Curl> curls;
  double half_height = 0;
};

Cloud shape_cloud(const CloudFrame& frame, Random random);

/// A wax line in `line`, and inside it a band of each of the `grades`. The last fills the rest.
void draw_cloud(Pen& pen, const Cloud& cloud, Ink line, std::span<const Ink> grades);

}  // namespace batikroot::compose
