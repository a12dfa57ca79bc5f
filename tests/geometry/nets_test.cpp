#include "geometry/drift.hpp"
#include "geometry/net.hpp"
#include "geometry/wall.hpp"
#include "support/catch.hpp"

using namespace batikroot;

namespace {

const auto wrapping_repeats = {Repeat::straight, Repeat::half_drop, Repeat::half_brick};

bool is_whole(double value) {
  return std::abs(value - std::round(value)) < 1e-6;
}

}  // namespace

TEST_CASE("a place folds on to its copy on the tile") {
  CHECK(Canvas{100, 60, Repeat::straight}.folded({250, -10}) == Point{50, 50});
  CHECK(Canvas{100, 60, Repeat::half_drop}.folded({110, 10}) == Point{10, 40});
  CHECK(Canvas{100, 60, Repeat::half_brick}.folded({10, 70}) == Point{60, 10});
  CHECK(Canvas{100, 60, Repeat::mirror}.folded({250, -10}) == Point{250, -10});
}

TEST_CASE("a transform's inverse undoes it") {
  const Transform map = Transform::moving({5, -2}) * Transform{{2, 1}, {0.5, -3}};
  CHECK(map.area() == -6.5);
  CHECK(distance(map.inverse()(map({7, 11})), {7, 11}) < 1e-12);
}

TEST_CASE("a box cuts a ring, and a centroid is that of the area") {
  const Path triangle{{0, 0}, {12, 0}, {0, 12}};
  CHECK(distance(centroid_of(triangle), {4, 4}) < 1e-12);
  // The square less the corner that the long side cuts off.
  CHECK(std::abs(signed_area(ring_within(triangle, {{0, 0}, {8, 8}}))) == 64 - 8);
  CHECK(ring_within(triangle, {{20, 20}, {30, 30}}).empty());
}

TEST_CASE("a slanting net has whole steps from one tile to the next, and covers each once") {
  for (const Repeat repeat : wrapping_repeats) {
    const Canvas canvas{913.7, 640, repeat};
    const Transform wanted = Transform::turning(-45) * Transform{{50, 0}, {-20, 110}};
    const Net net = Net::over(canvas, wanted);
    const Transform fitted = net.stretch() * wanted;
    for (const Point period : {canvas.tile_origin(1, 0), canvas.tile_origin(0, 1)}) {
      const Point steps = fitted.inverse().vector(period);
      CHECK((is_whole(steps.x) && is_whole(steps.y)));
    }
    CHECK(std::ssize(net.places()) == std::lround(canvas.width * canvas.height / fitted.area()));
    CHECK(std::abs(turn_between(heading_of(fitted.x), -45)) < 4);
  }
}

TEST_CASE("a net in a strip has whole rows, and its units keep their shape") {
  const Net net = Net::along({1000, 90, Repeat::straight}, Transform::scaling(40));
  // Two rows of 45, in which 22 units fit.
  CHECK(net.stretch().y.y == 45.0 / 40);
  CHECK(std::abs(net.stretch().x.x - 1000.0 / 22 / 40) < 1e-12);
  const auto is_inside = [](const Net::Place& place) { return place.at.y > 0 && place.at.y < 90; };
  CHECK(std::ranges::count_if(net.places(), is_inside) == 44);
}

TEST_CASE("a drift repeats with the canvas, and keeps areas") {
  for (const Repeat repeat : wrapping_repeats) {
    const Canvas canvas{700, 500, repeat};
    const Drift drift(canvas, 20, 300, Random(3));
    const Point place{123, 77};
    CHECK(distance(drift(place), place) > 1);
    for (const Point period : {canvas.tile_origin(1, 0), canvas.tile_origin(0, 1)}) {
      CHECK(distance(drift(place + period), drift(place) + period) < 1e-9);
    }
    const Path ring = circle(place, 150);
    CHECK(std::abs(signed_area(mapped(ring, drift)) / signed_area(ring) - 1) < 0.002);
  }
}

TEST_CASE("a wall closes a shape along itself, round a corner and round a hole") {
  Region region;
  region.add_piece(ring_of({{0, 0}, {300, 200}}));
  region.add_hole(circle({150, 100}, 25));
  const Wall wall(region, 5);
  CHECK(std::abs(wall.depth({40, 100}) - 35) < 0.1);
  const auto area_left = [&](const Path& ring) {
    return std::abs(signed_area(wall.trimmed(ring)));
  };
  const double disc = pi * 40 * 40;
  CHECK(std::abs(area_left(circle({60, 100}, 40)) / disc - 1) < 0.01);
  CHECK(std::abs(area_left(circle({5, 100}, 40)) / disc - 0.5) < 0.01);
  CHECK(std::abs(area_left(circle({295, 195}, 40)) / disc - 0.25) < 0.01);
  CHECK(wall.trimmed(circle({-50, 100}, 40)).empty());
  // A square whose corner is the hole's centre loses a quarter of the hole and its inset.
  CHECK(std::abs(area_left(ring_of({{150, 100}, {210, 160}})) - (3600 - pi * 900 / 4)) < 20);
}
