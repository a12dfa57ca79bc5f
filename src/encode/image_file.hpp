// The bytes of a PNG or JPEG file for a picture in memory, from stb_image_write.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "batikroot/generate.hpp"

namespace batikroot::encode {

/// Whole rows, one straight after another.
struct Pixels {
  int width;
  int height;
  int channels;  ///< 3 for RGB, 1 for grey.
  const std::uint8_t* bytes;

  Pixels(int columns, int rows, int bytes_each, const std::uint8_t* first)
      : width(columns), height(rows), channels(bytes_each), bytes(first) {}
  Pixels(const Image& image) : Pixels(image.width, image.height, 3, image.rgb.data()) {}

  std::size_t row_size() const { return static_cast<std::size_t>(width) * channels; }
  std::size_t size() const { return row_size() * height; }
  std::span<const std::uint8_t> row(int index) const {
    return {bytes + row_size() * index, row_size()};
  }
};

/// For a picture that has no colour.
void keep_one_channel(const std::vector<std::uint8_t>& rgb, std::vector<std::uint8_t>& grey);

struct Metadata {
  double dpi = 150;
  std::string_view recipe;  ///< Left out when empty.
};

std::string png_bytes(Pixels image, const Metadata& metadata = {});

/// `quality` runs from 1 to 100. At 90 and below, colour has half the resolution.
std::string jpeg_bytes(Pixels image, int quality, const Metadata& metadata = {});

/// The density that each format stores for `dpi`, as it holds only whole numbers.
double png_dpi(double dpi);
double jpeg_dpi(double dpi);

/// Whether a file begins with our chunks in our order, which editors do not keep.
bool starts_as_our_png(std::string_view bytes);

/// The chunks that follow IHDR: colour space, density and recipe.
std::string png_metadata(const Metadata& metadata);

}  // namespace batikroot::encode
