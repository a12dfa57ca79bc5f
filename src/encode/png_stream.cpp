#include "encode/png_stream.hpp"

#include <vector>

#include "encode/png_chunk.hpp"

namespace batikroot::encode {

Deflated compress_band(Pixels band) {
  static constexpr std::uint8_t no_filter = 0;
  const std::size_t row_bytes = static_cast<std::size_t>(band.width) * band.channels;
  std::vector<Bytes> parts;
  for (int row = 0; row < band.height; ++row) {
    parts.emplace_back(&no_filter, 1);
    parts.emplace_back(band.bytes + row_bytes * row, row_bytes);
  }
  return deflate(parts);
}

std::string PngStream::start(int width, int height, int channels, const Metadata& metadata) {
  constexpr char bit_depth = 8;
  const char color_type = channels == 1 ? 0 : 2;
  const std::string header =
      big_endian(width, 4) + big_endian(height, 4) + bit_depth + color_type + std::string(3, '\0');
  return std::string(png_signature) + png_chunk("IHDR", header) + png_metadata(metadata) +
         png_chunk("IDAT", ZlibFrame::header);
}

std::string PngStream::add(const Deflated& band) {
  frame_.add(band);
  return png_chunk("IDAT", band.blocks);
}

std::string PngStream::finish() const {
  return png_chunk("IDAT", frame_.trailer()) + png_chunk("IEND", "");
}

}  // namespace batikroot::encode
