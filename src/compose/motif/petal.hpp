// The symmetric petal: a spine that bends, a width profile along it, and
// an edge that may be lobed.
#pragma once

#include "compose/motif/unfold.hpp"
#include "geometry/ribbon.hpp"

namespace batikroot::compose {

/// The spine and its half-widths, smooth enough for print.
std::vector<Knot> petal_spine(const Placed& petal);

/// The same with few knots, wide enough to take in lobes, a stamen's head or a curl's coil.
std::vector<Knot> rough_spine(const Placed& petal);

/// The edge of a petal whose body is `body`, with its lobes.
Path petal_outline(const Placed& petal, const Ribbon& body);

/// The edge of a disc, with its lobes.
Path disc_outline(const Placed& disc);

}  // namespace batikroot::compose
