#pragma once

#include "compose/figure/strand.hpp"

namespace batikroot::compose {

/// Cuts `length` off each strand that ends in a bare tip, but never as far as its last fork.
void trim(std::vector<Strand>& strands, const grow::Plant& plant, double length);

/// Carries each strand that ends in a flower on beneath it, in place of a stalk.
void reach_flowers(std::vector<Strand>& strands, const grow::Plant& plant);

/// Rounds the corners of each strand over about `length`, and starts each side root further back
/// on its parent, so that it peels away at a tangent. Seeds and tips stay where they are.
void ease(std::vector<Strand>& strands, double length);

}  // namespace batikroot::compose
