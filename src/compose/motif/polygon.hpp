// The pieces of a polygon, and the room that it takes.
#pragma once

#include "compose/motif/free_form.hpp"

namespace batikroot::compose {

/// With each polygon parted into those of its pieces that are large enough to see.
std::vector<Placed> in_pieces(const std::vector<Placed>& forms);

/// Adds a whole polygon to an area that is to be sampled `cell` apart.
void add_polygon(Region& area, const Placed& polygon, const Warp& warp, double cell);

}  // namespace batikroot::compose
