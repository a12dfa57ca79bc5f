#pragma once

#include <optional>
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

struct PngChunk {
  std::string_view type;
  std::string_view data;
  bool intact = false;  ///< Its checksum is right.
};

/// Takes the next chunk from what follows the signature. Nothing where the bytes are cut short.
inline std::optional<PngChunk> take_png_chunk(std::string_view& bytes) {
  constexpr std::size_t framing = 12;
  if (bytes.size() < framing) return std::nullopt;
  const std::size_t size = from_big_endian(bytes.substr(0, 4));
  if (size > bytes.size() - framing) return std::nullopt;
  const PngChunk chunk{
      bytes.substr(4, 4), bytes.substr(8, size),
      crc32_of(bytes.substr(4, size + 4)) == from_big_endian(bytes.substr(size + 8, 4))};
  bytes.remove_prefix(size + framing);
  return chunk;
}

}  // namespace batikroot::encode
