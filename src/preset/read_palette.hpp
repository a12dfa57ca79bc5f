#pragma once

#include <string_view>

#include "preset/libraries.hpp"

namespace batikroot::preset {

inline constexpr std::string_view default_palette = "sogan";

/// From a built-in's name, a list of colours, or an object of inks with or without a "base".
Palette read_palette(Value value, Libraries& libraries);

}  // namespace batikroot::preset
