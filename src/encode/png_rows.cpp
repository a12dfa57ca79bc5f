#include "encode/png_rows.hpp"

#include <algorithm>
#include <vector>

#include "encode/png_chunk.hpp"

namespace batikroot::encode {

std::optional<PngContents> read_png(std::string_view bytes) {
  using namespace std::string_view_literals;
  // Depth, colour type, compression, filter method and interlacing.
  constexpr std::string_view plain_grey = "\x08\0\0\0\0"sv;
  constexpr std::string_view plain_rgb = "\x08\x02\0\0\0"sv;
  if (!bytes.starts_with(png_signature)) return std::nullopt;
  bytes.remove_prefix(png_signature.size());
  PngContents png;
  for (auto chunk = take_png_chunk(bytes); chunk && chunk->intact; chunk = take_png_chunk(bytes)) {
    if (chunk->type == "IEND") return png;
    if (chunk->type == "IDAT") png.zlib_stream += chunk->data;
    if (chunk->type != "IHDR" || chunk->data.size() < 8) continue;
    png.width = from_big_endian(chunk->data.substr(0, 4));
    png.height = from_big_endian(chunk->data.substr(4, 4));
    png.channels = chunk->data.substr(8) == plain_rgb    ? 3
                   : chunk->data.substr(8) == plain_grey ? 1
                                                         : 0;
  }
  return std::nullopt;
}

bool for_each_plain_row(const PngContents& png, const std::function<void(Bytes rgb)>& visit) {
  if (png.channels == 0) return false;
  const std::size_t stored_size = 1 + png.width * png.channels;  // After the filter's number.
  std::vector<std::uint8_t> stored;
  std::vector<std::uint8_t> rgb;
  std::size_t rows = 0;
  const bool sound = inflate(png.zlib_stream, [&](Bytes piece) {
    while (!piece.empty()) {
      const Bytes part = piece.first(std::min(piece.size(), stored_size - stored.size()));
      stored.insert(stored.end(), part.begin(), part.end());
      piece = piece.subspan(part.size());
      if (stored.size() < stored_size) break;
      if (stored.front() != 0 || ++rows > png.height) return false;
      rgb.resize(png.channels == 1 ? 3 * png.width : 0);
      for (std::size_t i = 0; i < rgb.size(); ++i) rgb[i] = stored[1 + i / 3];
      visit(png.channels == 1 ? Bytes(rgb) : Bytes(stored).subspan(1));
      stored.clear();
    }
    return true;
  });
  return sound && rows == png.height && stored.empty();
}

}  // namespace batikroot::encode
