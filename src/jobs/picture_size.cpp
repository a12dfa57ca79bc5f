#include "jobs/picture_size.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "batikroot/error.hpp"
#include "core/number_text.hpp"

namespace batikroot::jobs {
namespace {

constexpr double millimetres_in_an_inch = 25.4;

double tile_pixels(const preset::Design& design) {
  const preset::Output& output = design.output;
  return output.width.value == 0 ? design.canvas.width : pixels_in(output.width, output.dpi);
}

/// Where tiles shift by half a side, half must be a whole number of pixels too.
Point whole_tile(const Canvas& canvas, double width) {
  const auto whole = [](double pixels, bool even) {
    const double step = even ? 2 : 1;
    return step * std::max(1.0, std::round(pixels / step));
  };
  const double across = whole(width, canvas.repeat == Repeat::half_brick);
  return {across, whole(across * canvas.height / canvas.width, canvas.repeat == Repeat::half_drop)};
}

}  // namespace

double pixels_in(preset::Length length, double dpi) {
  constexpr double points_in_an_inch = 72;
  switch (length.unit) {
    case preset::Unit::mm: return length.value * dpi / millimetres_in_an_inch;
    case preset::Unit::cm: return length.value * 10 * dpi / millimetres_in_an_inch;
    case preset::Unit::in: return length.value * dpi;
    case preset::Unit::pt: return length.value * dpi / points_in_an_inch;
    case preset::Unit::px: break;
  }
  return length.value;
}

void admit_size(Point pixels, SizeLimit limit) {
  const auto [width, height] = pixels;
  if (std::max(width, height) > limit.side || width * height > limit.megapixels * 1e6) {
    throw InputError("the picture would be " + shortest_text(width) + " x " +
                     shortest_text(height) + " pixels, past the limit for a " +
                     std::string(limit.format) + " of " + std::to_string(limit.side) +
                     " pixels a side and " + std::to_string(limit.megapixels) +
                     " megapixels: lower --width, --dpi or --tiles");
  }
}

raster::Size picture_size(const preset::Design& design, SizeLimit limit) {
  const Point tile = whole_tile(design.canvas, tile_pixels(design));
  admit_size({tile.x * design.output.columns, tile.y * design.output.rows}, limit);
  return {static_cast<int>(tile.x), static_cast<int>(tile.y), design.output.columns,
          design.output.rows};
}

void admit_true_size(const preset::Design& design, std::string_view format) {
  constexpr Interval millimetres{1, 100'000};
  const Point size = tiling_of(design).millimetres();
  if (std::min(size.x, size.y) >= millimetres.min && std::max(size.x, size.y) <= millimetres.max)
    return;
  throw InputError("the cloth would be " + decimal_text(size.x, 2) + " x " +
                   decimal_text(size.y, 2) + " mm, past the limit for a " + std::string(format) +
                   " of 1 mm to 100 m a side: change --width or --tiles");
}

raster::Size thumbnail_size(const Canvas& canvas, int side) {
  const Point tile = whole_tile(canvas, side * std::min(1.0, canvas.width / canvas.height));
  return {static_cast<int>(tile.x), std::min(static_cast<int>(tile.y), side + side % 2)};
}

Tiling tiling_of(const preset::Design& design) {
  const double width = tile_pixels(design) / design.output.dpi * millimetres_in_an_inch;
  return {{width, width * design.canvas.height / design.canvas.width},
          design.output.columns,
          design.output.rows};
}

}  // namespace batikroot::jobs
