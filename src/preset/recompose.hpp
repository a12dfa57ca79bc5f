// Laying a design out again for a picture of another shape.
#pragma once

#include "preset/design.hpp"

namespace batikroot::preset {

/// Changes the canvas to `shape`, its width over its height, without changing the size of anything
/// on it. A design that covers its canvas gets more of all that it counts; one that is a figure in
/// a given place stands in the middle, or several times side by side.
void recompose(Design& design, double shape);

}  // namespace batikroot::preset
