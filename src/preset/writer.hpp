#pragma once

#include <string>

#include "preset/design.hpp"

namespace batikroot::preset {

/// Every key, with motifs and the palette by value. Unless `readable` it is one line of ASCII, in
/// which a list's entries leave out what is at its default; so those defaults are fixed for good.
std::string write_design(Design design, bool readable = false);

/// What the recipe leaves out: a setting that gives a design this plotter.
Setting plotter_setting(plot::Plotter plotter);

}  // namespace batikroot::preset
