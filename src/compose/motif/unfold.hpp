// From a motif's tree of parts to the list of forms that one copy of it draws.
#pragma once

#include <vector>

#include "compose/motif/motif.hpp"
#include "core/random.hpp"
#include "geometry/transform.hpp"

namespace batikroot::compose {

/// Where upright coordinates lie on the canvas.
struct Pose {
  Point origin;
  double heading = 90;  ///< Of their y axis.
  double size = 0;
  bool flipped = false;

  Transform transform() const {
    const Point up = heading_vector(heading) * size;
    return {left_of(up) * (flipped ? 1 : -1), up, origin};
  }
};

/// One of a part's forms, in its place on the canvas.
struct Placed {
  const Part* part = nullptr;
  Point base;
  double heading = 0;
  double length = 0;
  double width = 0;
  double bend = 0;
  double hook = 0;
  bool flipped = false;
  double along = 0;  ///< From 0 at the first of its part's key spines to 1 at the last.
  Random random{0};
  std::span<const Path> rings;  ///< One piece of a polygon, and its holes.

  Pose pose() const { return {base, heading, length, flipped}; }
};

/// In drawing order. `random` decides the ranges and the choices.
std::vector<Placed> unfold(const Motif& motif, const Pose& pose, Random random);

}  // namespace batikroot::compose
