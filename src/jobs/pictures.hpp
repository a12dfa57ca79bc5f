// Turns a cloth into pixels on several threads: in memory, or into PNG and JPEG files.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "batikroot/generate.hpp"
#include "core/output_file.hpp"
#include "encode/image_file.hpp"
#include "raster/cloth.hpp"

namespace batikroot::jobs {

/// The threads and the progress of a job that draws `total_rows` of pixels over all its pictures.
struct Workload {
  const RunOptions& options;
  std::uint64_t total_rows = 0;
  std::uint64_t rows_done = 0;

  void advance(int rows) {
    rows_done += rows;
    if (options.progress) options.progress(rows_done, total_rows);
  }
};

struct PictureFiles {
  std::vector<OutputFile*> png;
  std::vector<OutputFile*> jpeg;
  encode::Metadata metadata;
  int quality = 92;
  bool grey = false;  ///< The picture has no colour, so one channel will do.
};

Image draw_image(const raster::Cloth& cloth, Workload& workload);

/// Draws once for all the files, which it does not commit. Gives the hash of the pixels.
std::string write_picture(const raster::Cloth& cloth, const PictureFiles& files,
                          Workload& workload);

}  // namespace batikroot::jobs
