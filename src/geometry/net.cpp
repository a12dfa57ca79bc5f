#include "geometry/net.hpp"

#include "geometry/path.hpp"

namespace batikroot {
namespace {

/// A pattern may be this much larger or smaller than was asked, if it then fits with less shear.
constexpr double size_leeway = 0.12;
constexpr int sizes_tried = 25;

/// Keeps the units that lie on a tile's edge on one side of it, whatever the rounding.
constexpr double edge_nudge = 1e-4;

double nearest_whole(double value) {
  return std::floor(value + 0.5);
}

/// From a tile to its neighbours: `x` to the right, and `y` below.
Transform periods_of(const Canvas& canvas) {
  return {canvas.tile_origin(1, 0), canvas.tile_origin(0, 1)};
}

/// How far a map is from leaving all as it was. A change of shape shows more than one of size.
double distortion(const Transform& map) {
  const double unevenness = std::abs(map.x.x - map.y.y) + std::abs(map.x.y + map.y.x);
  return unevenness + std::abs(map.x.y - map.y.x) + std::abs(map.x.x + map.y.y - 2) / 4;
}

/// The steps nearest to `wanted` of which each period of the canvas is a whole number.
Transform fitted_steps(const Canvas& canvas, const Transform& wanted) {
  const Transform periods = periods_of(canvas);
  const Transform in_steps = wanted.inverse() * periods;
  // Where a unit is larger than the tile, one must do.
  Transform best{periods.x, periods.y * (wanted.reflects() ? -1 : 1)};
  for (int i = 0; i < sizes_tried; ++i) {
    const double finer = 1 + size_leeway * (2.0 * i / (sizes_tried - 1) - 1);
    const auto whole = [&](Point p) {
      return Point{nearest_whole(finer * p.x), nearest_whole(finer * p.y)};
    };
    const Transform counts{whole(in_steps.x), whole(in_steps.y)};
    if (counts.area() == 0) continue;
    const Transform steps = periods * counts.inverse();
    if (distortion(steps * wanted.inverse()) < distortion(best * wanted.inverse())) best = steps;
  }
  return best;
}

double reach_of(const Transform& steps) {
  return length(steps.x) + length(steps.y);
}

}  // namespace

Point Harmonic::frequency(const Canvas& canvas) const {
  const Transform to_tiles = periods_of(canvas).inverse();
  const Point crests{static_cast<double>(across), static_cast<double>(down)};
  return {dot(crests, to_tiles.x), dot(crests, to_tiles.y)};
}

Harmonic harmonic_near(const Canvas& canvas, Point frequency) {
  constexpr double slant_weight = 2;  // Against that of a wrong wavelength.
  const Transform periods = periods_of(canvas);
  const int across = floor_to_int(dot(frequency, periods.x));
  const int down = floor_to_int(dot(frequency, periods.y));
  Harmonic best;
  double least = Box::far;
  for (int i = 0; i < 16; ++i) {
    const Harmonic near{across + i % 4 - 1, down + i / 4 - 1};
    if (near.across == 0 && near.down == 0) continue;
    const Point found = near.frequency(canvas);
    const double misfit =
        slant_weight * distance(unit(found), unit(frequency)) +
        std::abs(length(found) - length(frequency)) / std::min(length(found), length(frequency));
    if (misfit < least) best = near, least = misfit;
  }
  return best;
}

Net::Net(const Transform& wanted, const Transform& fitted, const Box& area)
    : steps_(fitted), stretch_(fitted * wanted.inverse()), area_(area) {
  stretch_.origin = {};
}

Net Net::over(const Canvas& canvas, Transform steps) {
  Transform fitted = canvas.wraps() ? fitted_steps(canvas, steps) : steps;
  fitted.origin = canvas.box().center();
  return {steps, fitted, canvas.box().grown(canvas.wraps() ? 0 : reach_of(fitted))};
}

Net Net::along(const Canvas& strip, Transform steps) {
  const double rows = std::max(1.0, nearest_whole(strip.height / std::abs(steps.y.y)));
  const double height = strip.height / rows;
  const double scale = height / std::abs(steps.y.y);
  const double step = strip.width / std::max(1.0, nearest_whole(strip.width / (steps.x.x * scale)));
  Transform fitted = Transform::scaling({step / steps.x.x, scale}) * steps;
  fitted.origin = {step / 2, height / 2};
  const Point beyond{strip.wraps() ? 0 : reach_of(fitted), height};
  return {steps, fitted, {Point{} - beyond, strip.box().max + beyond}};
}

double Net::count() const {
  constexpr double tried_for_one = 100;  // Trying this many takes as long as drawing one.
  const Box range = this->range();
  return area_.width() * area_.height() / std::abs(steps_.area()) +
         (range.width() + 2) * (range.height() + 2) / tried_for_one;
}

Box Net::range() const {
  return bounds_of(mapped(ring_of(area_), steps_.inverse()));
}

std::vector<Net::Place> Net::places() const {
  const Box range = this->range();
  std::vector<Place> places;
  for (int row = floor_to_int(range.min.y); row <= floor_to_int(range.max.y) + 1; ++row) {
    for (int column = floor_to_int(range.min.x); column <= floor_to_int(range.max.x) + 1;
         ++column) {
      const Point at = steps_({1.0 * column, 1.0 * row});
      if (area_.contains(at + Point{edge_nudge, edge_nudge})) places.push_back({at, column + row});
    }
  }
  return places;
}

}  // namespace batikroot
