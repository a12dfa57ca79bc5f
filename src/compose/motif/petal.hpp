// The one form that makes every petal and leaf: a spine that bends, a width profile along it, and
// an edge that may be lobed.
#pragma once

#include "compose/motif/motif.hpp"
#include "geometry/ribbon.hpp"

namespace batikroot::compose {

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
};

/// The spine and its half-widths, smooth enough for print.
std::vector<Knot> petal_spine(const Placed& petal);

/// The same with few knots, wide enough to take in lobes, a stamen's head or a curl's coil.
std::vector<Knot> rough_spine(const Placed& petal);

/// The edge of a petal whose body is `body`, with its lobes.
Path petal_outline(const Placed& petal, const Ribbon& body);

/// The edge of a disc, with its lobes.
Path disc_outline(const Placed& disc);

}  // namespace batikroot::compose
