#pragma once

#include "compose/figure/strand.hpp"

namespace batikroot::compose {

/// Rounds the corners of each strand over about `length`, and starts each side root further back
/// on its parent, so that it peels away at a tangent. Seeds and tips stay where they are.
void ease(std::vector<Strand>& strands, double length);

}  // namespace batikroot::compose
