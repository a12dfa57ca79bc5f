// Turns a cloth into pixels on several threads: in memory, or into PNG and JPEG files.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "batikroot/generate.hpp"
#include "core/hasher.hpp"
#include "core/sink.hpp"
#include "encode/image_file.hpp"
#include "jobs/workload.hpp"
#include "raster/cloth.hpp"

namespace batikroot::jobs {

/// The `pixel_hash` of a picture, from its rows of RGB in order.
class PixelHasher {
 public:
  PixelHasher(int width, int height) {
    hasher_.add(width);
    hasher_.add(height);
  }
  void add(std::span<const std::uint8_t> rgb) { hasher_.add_bytes(std::as_bytes(rgb)); }
  std::string digest() const { return hasher_.digest(); }

 private:
  Hasher hasher_;
};

struct PictureFiles {
  std::vector<Sink*> png;
  std::vector<Sink*> jpeg;
  encode::Metadata metadata;
  int quality = 92;
  bool grey = false;  ///< The picture has no colour, so one channel will do.
};

Image draw_image(const raster::Cloth& cloth, Workload& workload);

/// Draws once for all the files, which it does not commit. Gives the hash of the pixels.
std::string write_picture(const raster::Cloth& cloth, const PictureFiles& files,
                          Workload& workload);

}  // namespace batikroot::jobs
