#pragma once

#include <string_view>

#include "core/sink.hpp"
#include "plot/route.hpp"

namespace batikroot::encode {

/// For GRBL 1.1 and LinuxCNC: absolute millimetres, with the origin at the bottom left and y up.
/// The only text that it takes from outside is the plotter's commands.
void write_gcode(const plot::Route& route, const plot::Plotter& plotter, Sink& file);

/// A hash of where the pen goes in such a file, whatever the plotter's settings were.
std::string substance_of_gcode(std::string_view text);

}  // namespace batikroot::encode
