#pragma once

#include "jobs/doubts.hpp"
#include "jobs/drawing.hpp"

namespace batikroot::jobs {

/// Each throws an `InputError` for a design that cannot be plotted.
void admit_gcode(const preset::Design& design);
void admit_plot_svg(const preset::Design& design);

/// The route is empty, or its lines lie closer than the pen is wide.
void doubt_route(Drawing& drawing, Warnings& warnings);

}  // namespace batikroot::jobs
