// The shapes of ribbons, blades, contours, polygons, ovals and lines.
#pragma once

#include "compose/motif/surface.hpp"
#include "compose/motif/unfold.hpp"

namespace batikroot::compose {

/// How one copy of a motif is squashed, sheared, bowed, and swollen on one side. It is applied
/// before the forms are filled, so the fillers keep their size.
class Warp {
 public:
  /// `stretch` comes last, and works about the pose's origin.
  Warp(const Pose& pose, double strength, const Transform& stretch, Random random);
  Point operator()(Point p) const;

 private:
  Point lopsided(Point p) const;

  Transform upright_;
  Transform stretch_;
  bool stretches_;
  double squash_;
  double shear_;
  double bow_;
  double swell_;
};

/// `step` is about how far apart the points of its outline are, in canvas units. A polygon must
/// have been parted by `in_pieces`.
Surface surface_of(const Placed& form, const Warp& warp, double step);

}  // namespace batikroot::compose
