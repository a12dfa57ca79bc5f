#pragma once

#include <vector>

#include "geometry/path.hpp"

namespace batikroot::plot {

/// Two for each path, in order: its start and its end.
std::vector<Point> ends_of(const std::vector<Path>& paths);

/// Paths whose ends lie within `gap` become one. Where more than two meet, the straightest pair
/// joins. Dots stay as they are.
std::vector<Path> joined(std::vector<Path> paths, double gap);

}  // namespace batikroot::plot
