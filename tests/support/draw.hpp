#pragma once

#include <algorithm>

#include "batikroot/generate.hpp"
#include "raster/cloth.hpp"
#include "support/scenes.hpp"

namespace batikroot::test {

/// Calls `draw(band, scratch)` for bands of this height until the picture is whole.
template <class Draw>
Image in_bands(int width, int height, int band_rows, Draw draw) {
  Image image{width, height, std::vector<std::uint8_t>(std::size_t{3} * width * height)};
  raster::Scratch scratch;
  for (int top = 0; top < height; top += band_rows) {
    draw(raster::Band{top, std::min(band_rows, height - top),
                      &image.rgb[std::size_t{3} * width * top]},
         scratch);
  }
  return image;
}

inline Image drawn(const Scene& scene, raster::Size size, const raster::Effects& effects = {},
                   const Palette& palette = motley_palette(), int band_rows = 37) {
  const raster::Cloth cloth(scene, palette, effects, size);
  return in_bands(size.width(), size.height(), band_rows,
                  [&](raster::Band band, raster::Scratch& scratch) { cloth.draw(band, scratch); });
}

inline int red_at(const Image& image, int x, int y) {
  return image.rgb.at(3 * (static_cast<std::size_t>(y) * image.width + x));
}

/// The mean change from the pixels before a line to those after it.
inline double step_across(const Image& image, bool upright, int line) {
  const int count = upright ? image.height : image.width;
  double sum = 0;
  for (int at = 0; at < count; ++at) {
    sum += upright ? std::abs(red_at(image, line, at) - red_at(image, line - 1, at))
                   : std::abs(red_at(image, at, line) - red_at(image, at, line - 1));
  }
  return sum / count;
}

}  // namespace batikroot::test
