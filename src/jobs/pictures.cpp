#include "jobs/pictures.hpp"

#include <algorithm>
#include <memory>
#include <span>

#include "core/parallel.hpp"
#include "encode/png_stream.hpp"

namespace batikroot::jobs {
namespace {

/// In pixels. A larger PNG is streamed rather than held whole for stb_image_write.
constexpr std::size_t largest_held_png = std::size_t{2048} * 2048;

/// The division of a picture into bands. It does not depend on the number of threads, so neither
/// do the bytes of a streamed file.
class Bands {
 public:
  Bands(const raster::Size& size, int threads) : width_(size.width()), height_(size.height()) {
    constexpr int pixels_in_a_band = 1 << 17;
    while (2 * rows_ * width_ <= pixels_in_a_band) rows_ *= 2;
    // Threads hold about 20 bytes for each pixel of a band, and a big machine has many.
    constexpr int pixels_in_hand = 4 << 20;
    threads_ = std::clamp(pixels_in_hand / (rows_ * width_), 1, thread_count(threads));
  }

  int threads() const { return threads_; }
  std::size_t count() const { return (height_ + rows_ - 1) / rows_; }
  std::size_t pixels_in(int rows) const { return static_cast<std::size_t>(width_) * rows; }
  int top_of(std::size_t band) const { return static_cast<int>(band) * rows_; }
  int rows_of(std::size_t band) const { return std::min(rows_, height_ - top_of(band)); }

 private:
  int width_;
  int height_;
  int rows_ = 16;
  int threads_;
};

/// What one thread holds of the band that it is working on.
struct Desk {
  raster::Scratch scratch;
  std::vector<std::uint8_t> rgb;
  std::vector<std::uint8_t> grey;
  encode::Deflated compressed;
};

void write_to_all(const std::vector<Sink*>& files, std::string_view bytes) {
  for (Sink* file : files) file->write(bytes);
}

}  // namespace

Image draw_image(const raster::Cloth& cloth, Workload& workload) {
  const Bands bands(cloth.size(), workload.threads());
  Image image{cloth.size().width(), cloth.size().height()};
  image.rgb.resize(3 * bands.pixels_in(image.height));
  std::vector<raster::Scratch> scratch(bands.threads());
  parallel_in_order(
      bands.count(), bands.threads(),
      [&](std::size_t band, int worker) {
        const int top = bands.top_of(band);
        cloth.draw({top, bands.rows_of(band), &image.rgb[3 * bands.pixels_in(top)]},
                   scratch[worker]);
      },
      [&](std::size_t band, int /*worker*/) { workload.advance(bands.rows_of(band)); });
  return image;
}

std::string write_picture(const raster::Cloth& cloth, const PictureFiles& files,
                          Workload& workload) {
  const int width = cloth.size().width();
  const int height = cloth.size().height();
  const int channels = files.grey ? 1 : 3;
  const Bands bands(cloth.size(), workload.threads());
  const bool streamed = !files.png.empty() && bands.pixels_in(height) > largest_held_png;
  const bool held = !files.jpeg.empty() || (!files.png.empty() && !streamed);

  std::vector<std::uint8_t> whole;
  if (held) whole.reserve(channels * bands.pixels_in(height));
  encode::PngStream stream;
  if (streamed) {
    write_to_all(files.png, encode::PngStream::start(width, height, channels, files.metadata));
  }
  PixelHasher hasher(width, height);

  std::vector<Desk> desks(bands.threads());
  const auto draw = [&](std::size_t band, int worker) {
    Desk& desk = desks[worker];
    const int rows = bands.rows_of(band);
    desk.rgb.resize(3 * bands.pixels_in(rows));
    cloth.draw({bands.top_of(band), rows, desk.rgb.data()}, desk.scratch);
    if (files.grey) encode::keep_one_channel(desk.rgb, desk.grey);
    const std::vector<std::uint8_t>& pixels = files.grey ? desk.grey : desk.rgb;
    if (streamed) desk.compressed = encode::compress_band({width, rows, channels, pixels.data()});
  };
  const auto collect = [&](std::size_t band, int worker) {
    const Desk& desk = desks[worker];
    hasher.add(desk.rgb);
    const std::vector<std::uint8_t>& pixels = files.grey ? desk.grey : desk.rgb;
    if (held) whole.insert(whole.end(), pixels.begin(), pixels.end());
    if (streamed) write_to_all(files.png, stream.add(desk.compressed));
    workload.advance(bands.rows_of(band));
  };
  parallel_in_order(bands.count(), bands.threads(), draw, collect);
  desks.clear();

  const encode::Pixels image(width, height, channels, whole.data());
  if (!files.png.empty()) {
    write_to_all(files.png, streamed ? stream.finish() : encode::png_bytes(image, files.metadata));
  }
  if (!files.jpeg.empty()) {
    write_to_all(files.jpeg, encode::jpeg_bytes(image, files.quality, files.metadata));
  }
  return hasher.digest();
}

}  // namespace batikroot::jobs
