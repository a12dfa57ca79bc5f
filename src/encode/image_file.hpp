// The bytes of a PNG or JPEG file for a picture in memory, from stb_image_write.
#pragma once

#include <string>
#include <string_view>

#include "batikroot/generate.hpp"

namespace batikroot::encode {

struct Metadata {
  double dpi = 150;
  std::string_view recipe;  ///< Left out when empty.
};

/// An `Image` with one byte for each pixel, not three, is written as grey.
std::string png_bytes(const Image& image, const Metadata& metadata = {});

/// `quality` runs from 1 to 100. At 90 and below, colour has half the resolution.
std::string jpeg_bytes(const Image& image, int quality, const Metadata& metadata = {});

/// The chunks that follow IHDR: colour space, density and recipe.
std::string png_metadata(const Metadata& metadata);

}  // namespace batikroot::encode
