#include "jobs/picture_size.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "batikroot/error.hpp"
#include "core/number_text.hpp"

namespace batikroot::jobs {
namespace {

constexpr double millimetres_in_an_inch = 25.4;

/// Not yet rounded.
double tile_pixels(const preset::Design& design) {
  const auto [value, unit] = design.output.width;
  if (value == 0) return design.canvas.width;
  switch (unit) {
    case preset::Unit::mm: return value * design.output.dpi / millimetres_in_an_inch;
    case preset::Unit::cm: return value * 10 * design.output.dpi / millimetres_in_an_inch;
    case preset::Unit::in: return value * design.output.dpi;
    case preset::Unit::px: break;
  }
  return value;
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

raster::Size picture_size(const preset::Design& design, SizeLimit limit) {
  const Point tile = whole_tile(design.canvas, tile_pixels(design));
  const double width = tile.x * design.output.columns;
  const double height = tile.y * design.output.rows;
  if (std::max(width, height) > limit.side || width * height > limit.megapixels * 1e6) {
    throw InputError("the picture would be " + shortest_text(width) + " x " +
                     shortest_text(height) + " pixels, past the limit for a " +
                     std::string(limit.format) + " of " + std::to_string(limit.side) +
                     " pixels a side and " + std::to_string(limit.megapixels) +
                     " megapixels: lower --width, --dpi or --tiles");
  }
  return {static_cast<int>(tile.x), static_cast<int>(tile.y), design.output.columns,
          design.output.rows};
}

raster::Size thumbnail_size(const Canvas& canvas, int side) {
  const Point tile = whole_tile(canvas, side * std::min(1.0, canvas.width / canvas.height));
  return {static_cast<int>(tile.x), std::min(static_cast<int>(tile.y), side + side % 2)};
}

Point tile_millimetres(const preset::Design& design) {
  const double width = tile_pixels(design) / design.output.dpi * millimetres_in_an_inch;
  return {width, width * design.canvas.height / design.canvas.width};
}

}  // namespace batikroot::jobs
