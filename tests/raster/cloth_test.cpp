#include "support/catch.hpp"
#include "support/draw.hpp"
#include "support/supersample.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

/// The pixel of the tile that shows at a pixel of the cloth, worked out afresh.
int expected_red(const Image& tile, Repeat repeat, int x, int y) {
  const bool odd_column = x / tile.width % 2 == 1;
  const bool odd_row = y / tile.height % 2 == 1;
  if (repeat == Repeat::half_drop && odd_column) y += tile.height / 2;
  if (repeat == Repeat::half_brick && odd_row) x += tile.width / 2;
  x %= tile.width;
  y %= tile.height;
  if (repeat == Repeat::mirror && odd_column) x = tile.width - 1 - x;
  if (repeat == Repeat::mirror && odd_row) y = tile.height - 1 - y;
  return red_at(tile, x, y);
}

Palette all_grey() {
  Palette palette;
  palette.colors.fill({120, 120, 120});
  return palette;
}

}  // namespace

TEST_CASE("tiles are laid out as the canvas repeats") {
  const Repeat repeat =
      GENERATE(Repeat::straight, Repeat::half_drop, Repeat::half_brick, Repeat::mirror);
  const int width = GENERATE(40, 2800);  // The larger is too large to keep, and is drawn again.
  const Scene scene = jumble({200, 150, repeat}, 200, 40, 1);
  const Image tile = drawn(scene, {width, width * 3 / 4});
  const Image cloth = drawn(scene, {tile.width, tile.height, 3, 2});
  int wrong = 0;
  const int step = width > 100 ? 23 : 1;
  for (int y = 0; y < cloth.height; y += step) {
    for (int x = 0; x < cloth.width; x += step) {
      if (red_at(cloth, x, y) != expected_red(tile, repeat, x, y)) ++wrong;
    }
  }
  CAPTURE(repeat, width);
  CHECK(wrong == 0);
}

TEST_CASE("dye and weave show no more at a seam than anywhere else") {
  const Repeat repeat =
      GENERATE(Repeat::straight, Repeat::half_drop, Repeat::half_brick, Repeat::mirror);
  const raster::Effects effects = GENERATE(raster::Effects{.dye = 1}, raster::Effects{.weave = 1});
  const Image cloth = drawn({.canvas = {93, 71, repeat}}, {420, 320, 2, 2}, effects, all_grey());
  for (const bool upright : {true, false}) {
    const int seam = upright ? 420 : 320;
    double elsewhere = 0;
    for (int line = 5; line < 45; ++line) elsewhere += step_across(cloth, upright, line) / 40;
    CAPTURE(repeat, effects.dye, upright);
    CHECK(elsewhere > 0);
    CHECK(step_across(cloth, upright, seam) <= elsewhere);
  }
}

TEST_CASE("effects are faint, grow with their strength, and follow the seed") {
  const Scene scene{.canvas = {300, 300}};
  const auto picture = [&](raster::Effects effects) {
    return drawn(scene, {300, 300}, effects, all_grey());
  };
  const Image flat = picture({});
  CHECK(std::ranges::count(flat.rgb, 120) == std::ssize(flat.rgb));
  const Difference weak(picture({0.3, 0.3}), flat);
  const Difference strong(picture({1, 1}), flat);
  CHECK(weak.mean > 0.5);
  CHECK(strong.mean > 2.5 * weak.mean);
  CHECK(strong.largest < 50);
  CHECK((picture({1, 0, 1}).rgb != picture({1, 0, 2}).rgb));
  CHECK((picture({1, 1}).rgb == drawn(scene, {300, 300}, {1, 1}, all_grey(), 1).rgb));
}

TEST_CASE("the dye lies in the same places at every size") {
  const Scene scene{.canvas = {300, 300}};
  const Image small = drawn(scene, {100, 100}, {.dye = 1}, all_grey());
  const Image large = drawn(scene, {300, 300}, {.dye = 1}, all_grey());
  for (int at = 0; at < 100; at += 9) {
    CHECK(red_at(small, at, 99 - at) == red_at(large, 3 * at + 1, 298 - 3 * at));
  }
}
