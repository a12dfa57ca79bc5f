#pragma once

#include <vector>

#include "geometry/path.hpp"

namespace batikroot::plot {

/// The paths in an order, and each in a direction, that keeps the travel between them short. The
/// pen sets out from `home` and comes back to it.
std::vector<Path> in_short_order(std::vector<Path> paths, Point home);

}  // namespace batikroot::plot
