// Stands in for simd_painter.cpp in a build without Highway.
#include "raster/painter.hpp"

namespace batikroot::raster {

std::vector<Painter> available_painters() {
  return {plain_painter};
}

}  // namespace batikroot::raster
