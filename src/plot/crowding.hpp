#pragma once

#include "plot/route.hpp"

namespace batikroot::plot {

/// The share of the drawn length that has another line running beside it, less than `gap` from
/// centre to centre, though the design keeps them apart. It is estimated from a few thousand
/// places.
double crowded_share(const Route& route, double gap);

}  // namespace batikroot::plot
