// A PNG made band by band, for pictures too large to hold.
#pragma once

#include <string>

#include "encode/deflate.hpp"
#include "encode/image_file.hpp"

namespace batikroot::encode {

/// The slow step, which any thread may do for any band.
Deflated compress_band(Pixels band);

/// Each function gives the next bytes of the file.
class PngStream {
 public:
  static std::string start(int width, int height, int channels, const Metadata& metadata);
  std::string add(const Deflated& band);
  std::string finish() const;

 private:
  ZlibFrame frame_;
};

}  // namespace batikroot::encode
