// One cloud of mega mendung: a long, pointed lozenge whose stepped contour runs on into curls.
#pragma once

#include <span>
#include <vector>

#include "compose/pen/pen.hpp"

namespace batikroot::compose {

/// The room that a cloud is to take.
struct CloudFrame {
  Point center;
  double half_height = 0;
  double left = 0;  ///< From its centre to each tip.
  double right = 0;
  double slope = 0;  ///< How far its spine falls for each unit to the right.

  /// Its share of the height at a share of the way to a tip.
  static constexpr double fullness(double t) { return (1 - t) * (1 + 0.45 * t); }

  /// Discs that hold the part on one side of the centre, if that reaches `to` along x.
  std::vector<Knot> discs_to(double to) const;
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
