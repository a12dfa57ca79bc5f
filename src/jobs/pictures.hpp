// Turns a picture into pixels on several threads: in memory, or into files.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "batikroot/generate.hpp"
#include "core/hasher.hpp"
#include "core/sink.hpp"
#include "encode/picture_writer.hpp"
#include "jobs/workload.hpp"
#include "raster/picture.hpp"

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

struct PictureFile {
  std::function<std::unique_ptr<encode::PictureWriter>(const encode::PictureHead&, Sink&)> open;
  Sink& sink;
};

struct PictureSettings {
  encode::Metadata metadata;
  int quality = 92;
  bool grey = false;  ///< The picture has no colour, so one channel will do.
};

Image draw_image(const raster::Picture& picture, Workload& workload);

/// Draws once for all the files. Gives the hash of the pixels.
std::string write_picture(const raster::Picture& picture, const PictureSettings& settings,
                          const std::vector<PictureFile>& files, Workload& workload);

}  // namespace batikroot::jobs
