#pragma once

#include <string>

#include "preset/design.hpp"

namespace batikroot::preset {

/// Every key, with motifs and the palette by value; one line of ASCII unless `readable`. A list's
/// entries leave out what is at its default, so those defaults are fixed for version 1.
std::string write_design(Design design, bool readable = false);

}  // namespace batikroot::preset
