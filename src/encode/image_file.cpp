#include "encode/image_file.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <new>

#include "core/contract.hpp"
#include "encode/png_chunk.hpp"
#include "encode/stored_recipe.hpp"

namespace batikroot::encode {
namespace {

/// stb frees the result, and takes null for a failure.
unsigned char* compress_for_stb(unsigned char* plain, int size, int* compressed_size,
                                int /*level*/) noexcept try {
  const Bytes whole(plain, size);
  const Deflated stretch = deflate({&whole, 1});
  ZlibFrame frame;
  frame.add(stretch);
  const std::string trailer = frame.trailer();
  const std::size_t total = ZlibFrame::header.size() + stretch.blocks.size() + trailer.size();
  auto* const stream = static_cast<unsigned char*>(std::malloc(total));
  if (stream == nullptr) return nullptr;
  unsigned char* end = stream;
  for (const auto part : {ZlibFrame::header, {stretch.blocks}, {trailer}}) {
    std::memcpy(end, part.data(), part.size());
    end += part.size();
  }
  *compressed_size = static_cast<int>(total);
  return stream;
} catch (const std::exception&) {
  return nullptr;
}

unsigned crc_for_stb(const unsigned char* bytes, int size) {
  return crc32_of({reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size)});
}

}  // namespace
}  // namespace batikroot::encode

// A private copy, so that a program with its own stb shares no symbol or setting with ours.
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#define STBIW_ZLIB_COMPRESS batikroot::encode::compress_for_stb
#define STBIW_CRC32 batikroot::encode::crc_for_stb
#include <stb_image_write.h>

namespace batikroot::encode {
namespace {

constexpr double metres_in_an_inch = 0.0254;
constexpr std::size_t end_of_header = 33;  ///< Of a PNG.

/// Collects what stb writes. An exception must not pass through it.
struct Collector {
  std::string bytes;
  bool failed = false;

  static void append(void* context, void* data, int size) noexcept {
    auto& self = *static_cast<Collector*>(context);
    try {
      self.bytes.append(static_cast<const char*>(data), size);
    } catch (const std::exception&) {
      self.failed = true;
    }
  }
};

}  // namespace

void keep_one_channel(const std::vector<std::uint8_t>& rgb, std::vector<std::uint8_t>& grey) {
  grey.resize(rgb.size() / 3);
  const std::uint8_t* pixel = rgb.data();
  for (std::uint8_t& value : grey) {
    value = *pixel;
    pixel += 3;
  }
}

double png_dpi(double dpi) {
  return std::round(dpi / metres_in_an_inch) * metres_in_an_inch;
}

double jpeg_dpi(double dpi) {
  return std::clamp(std::round(dpi), 1.0, 65535.0);
}

bool starts_as_our_png(std::string_view bytes) {
  const std::string ours = png_metadata({.recipe = "{"});
  const auto agrees = [&](std::string_view part) {
    const std::size_t at = end_of_header + ours.find(part);
    return bytes.size() > at && bytes.substr(at).starts_with(part);
  };
  return bytes.starts_with(png_signature) && agrees("sRGB") && agrees("pHYs") &&
         agrees("iTXtbatikroot");
}

std::string png_metadata(const Metadata& metadata) {
  const std::string density = big_endian(std::lround(metadata.dpi / metres_in_an_inch), 4);
  const std::string perceptual_intent(1, '\0');
  return png_chunk("sRGB", perceptual_intent) + png_chunk("pHYs", density + density + '\1') +
         (metadata.recipe.empty() ? "" : recipe_for_png(metadata.recipe));
}

std::string png_bytes(Pixels image, const Metadata& metadata) {
  // Flat colours repeat exactly, and PNG's filters would only hide that from the compressor.
  [[maybe_unused]] static const int no_filter = stbi_write_force_png_filter = 0;
  Collector file;
  const int written = stbi_write_png_to_func(Collector::append, &file, image.width, image.height,
                                             image.channels, image.bytes, 0);
  if (written == 0 || file.failed) throw std::bad_alloc();
  file.bytes.insert(end_of_header, png_metadata(metadata));
  return std::move(file.bytes);
}

std::string jpeg_bytes(Pixels image, int quality, const Metadata& metadata) {
  BATIKROOT_EXPECTS(quality >= 1 && quality <= 100);
  Collector file;
  const int written = stbi_write_jpg_to_func(Collector::append, &file, image.width, image.height,
                                             image.channels, image.bytes, quality);
  if (written == 0 || file.failed) throw std::bad_alloc();
  constexpr std::size_t jfif_unit = 13;
  constexpr std::size_t end_of_jfif = 20;
  const std::string density = big_endian(std::lround(jpeg_dpi(metadata.dpi)), 2);
  file.bytes.replace(jfif_unit, 5, '\1' + density + density);
  file.bytes.insert(end_of_jfif, recipe_for_jpeg(metadata.recipe));
  return std::move(file.bytes);
}

}  // namespace batikroot::encode
