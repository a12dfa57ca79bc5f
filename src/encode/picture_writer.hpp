// Files of pixels, which take a picture band by band.
#pragma once

#include <functional>
#include <memory>

#include "core/sink.hpp"
#include "encode/image_file.hpp"

namespace batikroot::encode {

struct PictureHead {
  int width = 0;
  int height = 0;
  int channels = 3;
  int band_rows = 0;  ///< Of each band but the last.
  Metadata metadata;
  int quality = 92;
};

class PictureWriter {
 public:
  virtual ~PictureWriter() = default;

  /// Does the slow work on a band, on any thread. What it gives is then called, for one band at a
  /// time from the top, and while the pixels are still there.
  virtual std::function<void()> take(Pixels band) = 0;
  virtual void finish() = 0;
};

/// It holds only a small picture whole.
std::unique_ptr<PictureWriter> png_writer(const PictureHead& head, Sink& file);
std::unique_ptr<PictureWriter> jpeg_writer(const PictureHead& head, Sink& file);

}  // namespace batikroot::encode
