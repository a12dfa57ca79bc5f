#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "preset/libraries.hpp"

namespace batikroot::preset {

inline constexpr std::string_view default_palette = "sogan";

struct PaletteReading {
  Palette palette;
  Vat vat;
  std::vector<std::string> warnings;
  std::vector<std::string_view> inks_set;  ///< One by one, by settings.
};

/// From a built-in's name, a list of colours, or an object of inks or baths with or without a
/// "base".
PaletteReading read_palette(Value value, Libraries& libraries);

}  // namespace batikroot::preset
