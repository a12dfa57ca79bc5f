#pragma once

#include <string>
#include <string_view>

#include "encode/bytes.hpp"
#include "encode/deflate.hpp"

namespace batikroot::encode {

inline constexpr std::string_view png_signature = "\x89PNG\r\n\x1a\n";

/// Length, type, data and checksum.
inline std::string png_chunk(std::string_view type, std::string_view data) {
  std::string chunk = big_endian(data.size(), 4);
  chunk.reserve(data.size() + 12);
  chunk.append(type).append(data);
  chunk += big_endian(crc32_of(std::string_view(chunk).substr(4)), 4);
  return chunk;
}

}  // namespace batikroot::encode
