#include "raster/trap.hpp"

#include <algorithm>
#include <memory>

#include "core/contract.hpp"

namespace batikroot::raster {
namespace {

/// Tiles to the left of the picture and above it. Two keep the pattern of shifted ones.
constexpr int tiles_before = 2;

/// For each pixel of a row, how far along the row the nearest black one is, up to 255.
void measure_row(const std::uint8_t* rgb, std::span<std::uint8_t> distances) {
  int since = 255;
  for (std::size_t x = 0; x < distances.size(); ++x) {
    since = rgb[3 * x] == 0 ? 0 : std::min(since + 1, 255);
    distances[x] = static_cast<std::uint8_t>(since);
  }
  since = 255;
  for (std::size_t x = distances.size(); x-- > 0;) {
    since = std::min<int>(since + 1, distances[x]);
    distances[x] = static_cast<std::uint8_t>(since);
  }
}

class TrappedMask {
 public:
  TrappedMask(const Scene& scene, const Palette& mask, Size size, int trap)
      : cloth_(scene, mask, {.hard_edges = true}, scene.canvas.wraps() ? surrounded(size) : size),
        width_(size.width()),
        left_(scene.canvas.wraps() ? tiles_before * size.tile_width : 0),
        top_(scene.canvas.wraps() ? tiles_before * size.tile_height : 0),
        trap_(trap) {}

  void draw(Band band, Scratch& scratch) const {
    const int first_row = std::max(top_ + band.top - trap_, 0);
    const int rows =
        std::min(top_ + band.top + band.rows + trap_, cloth_.size().height()) - first_row;
    const std::size_t row_bytes = std::size_t{3} * cloth_.size().width();
    std::vector<std::uint8_t> rgb(row_bytes * rows);
    cloth_.draw({first_row, rows, rgb.data()}, scratch);

    const std::size_t first_column = std::max(left_ - trap_, 0);
    const std::size_t columns =
        std::min(left_ + width_ + trap_, cloth_.size().width()) - first_column;
    std::vector<std::uint8_t> distances(columns * rows);
    for (int row = 0; row < rows; ++row) {
      measure_row(&rgb[row_bytes * row + 3 * first_column], {&distances[columns * row], columns});
    }

    std::vector<std::uint8_t> near(width_);
    for (int y = 0; y < band.rows; ++y) {
      const int row = top_ + band.top + y - first_row;
      std::ranges::fill(near, 0);
      for (int other = std::max(row - trap_, 0); other <= std::min(row + trap_, rows - 1);
           ++other) {
        const auto reach =
            static_cast<std::uint8_t>(std::sqrt(trap_ * trap_ - (other - row) * (other - row)));
        const std::uint8_t* const along = &distances[columns * other + left_ - first_column];
        std::ranges::transform(near, std::span(along, near.size()), near.begin(),
                               [reach](std::uint8_t found, std::uint8_t distance) -> std::uint8_t {
                                 return found | (distance <= reach ? 1 : 0);
                               });
      }
      const std::uint8_t* const own = &rgb[row_bytes * row + std::size_t{3} * left_];
      std::uint8_t* const out = band.rgb + std::size_t{3} * width_ * y;
      for (std::size_t x = 0; x < near.size(); ++x) {
        std::fill_n(out + 3 * x, 3, near[x] != 0 && own[3 * x] != 255 ? 0 : 255);
      }
    }
  }

 private:
  static Size surrounded(Size size) {
    size.columns += tiles_before + 1;
    size.rows += tiles_before + 1;
    return size;
  }

  Cloth cloth_;
  int width_;
  int left_;  ///< Of the picture on `cloth_`.
  int top_;
  int trap_;
};

}  // namespace

Picture trapped(const Scene& scene, const Palette& mask, Size size, int trap) {
  BATIKROOT_EXPECTS(trap >= 1 && trap <= widest_trap);
  return {size.width(), size.height(),
          [drawn = std::make_shared<TrappedMask>(scene, mask, size, trap)](
              Band band, Scratch& scratch) { drawn->draw(band, scratch); }};
}

}  // namespace batikroot::raster
