#pragma once

#include <string>

#include "core/palette.hpp"

namespace batikroot {

/// Six lower-case digits, without the "#".
inline std::string hex_digits(Color color) {
  std::string text;
  for (const unsigned channel : {color.red, color.green, color.blue}) {
    for (const unsigned digit : {channel / 16, channel % 16}) text += "0123456789abcdef"[digit];
  }
  return text;
}

}  // namespace batikroot
