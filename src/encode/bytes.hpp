// Big-endian numbers, as PNG and JPEG hold them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "core/contract.hpp"

namespace batikroot::encode {

inline std::string big_endian(std::size_t value, int size) {
  BATIKROOT_EXPECTS(value >> (8 * size) == 0);
  std::string bytes;
  for (int byte = size - 1; byte >= 0; --byte) bytes += static_cast<char>(value >> (8 * byte));
  return bytes;
}

inline std::size_t from_big_endian(std::string_view bytes) {
  std::size_t value = 0;
  for (const char byte : bytes) value = value << 8U | static_cast<unsigned char>(byte);
  return value;
}

}  // namespace batikroot::encode
