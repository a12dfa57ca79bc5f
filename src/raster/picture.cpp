#include "raster/picture.hpp"

#include <algorithm>
#include <memory>

namespace batikroot::raster {

Picture picture_of(const Scene& scene, const Palette& palette, const Effects& effects, Size size) {
  return {size.width(), size.height(),
          [cloth = std::make_shared<Cloth>(scene, palette, effects, size)](
              Band band, Scratch& scratch) { cloth->draw(band, scratch); }};
}

Picture framed(Picture inner, Picture frame) {
  const int width = frame.width;
  const int height = frame.height;
  const int margin = (width - inner.width) / 2;
  return {width, height,
          [=, middle = std::move(inner), around = std::move(frame)](Band band, Scratch& scratch) {
            around.draw(band, scratch);
            const int top = std::max(band.top, margin);
            const int rows = std::min(band.top + band.rows, margin + middle.height) - top;
            if (rows <= 0) return;
            const std::size_t row_bytes = std::size_t{3} * middle.width;
            std::vector<std::uint8_t> rgb(row_bytes * rows);
            middle.draw({top - margin, rows, rgb.data()}, scratch);
            for (int row = 0; row < rows; ++row) {
              const std::size_t pixel =
                  static_cast<std::size_t>(top - band.top + row) * width + margin;
              std::copy_n(&rgb[row_bytes * row], row_bytes, band.rgb + 3 * pixel);
            }
          }};
}

}  // namespace batikroot::raster
