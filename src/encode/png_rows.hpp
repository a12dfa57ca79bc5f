// Reading a PNG back, row by row, so that a picture of any size can be checked.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "encode/deflate.hpp"

namespace batikroot::encode {

struct PngContents {
  std::size_t width = 0;
  std::size_t height = 0;
  int channels = 0;  ///< 1 or 3 for the two kinds that we write; otherwise 0.
  std::string zlib_stream;
};

/// Nothing unless the file is whole and every checksum is right.
std::optional<PngContents> read_png(std::string_view bytes);

/// Gives each row as RGB. False, perhaps after some rows, unless the pixels are sound and are
/// stored as we store them: with no filter, palette or interlacing.
bool for_each_plain_row(const PngContents& png, const std::function<void(Bytes rgb)>& visit);

}  // namespace batikroot::encode
