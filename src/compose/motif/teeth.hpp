// Edges that are not smooth. No two teeth or lobes are alike.
#pragma once

#include "compose/motif/motif.hpp"
#include "core/random.hpp"
#include "geometry/mesh.hpp"

namespace batikroot::compose {

struct Toothing {
  double length;  ///< Of a tooth, in canvas units.
  double depth;   ///< Of a notch, as a share of the form's half-width.
  double step;    ///< Between the points of a smooth edge.
};

/// One edge of a form, from base to tip. `side` is 1 for the left and -1 for the right. Teeth lean
/// towards the tip, and stay within the mesh.
Path toothed_edge(const Mesh& mesh, double side, Teeth teeth, const Toothing& toothing,
                  Random& random);

/// A blade's rim from left to right, as (v, how far out it is against a smooth rim).
Path lobed_rim(int lobes, double depth, int steps, Random& random);

}  // namespace batikroot::compose
