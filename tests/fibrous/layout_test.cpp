#include "grow/layout.hpp"

#include "batikroot/error.hpp"
#include "fibrous/measures.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::grow;

TEST_CASE("single stands its stems evenly along the top") {
  const auto stems = place_stems(bed_with({.type = LayoutType::single, .count = 4}), 270);
  REQUIRE(stems.size() == 4);
  for (int i = 0; i < 4; ++i) {
    CHECK(stems[i].at == Point{125.0 + 250 * i, 0});
    CHECK(stems[i].direction == 270);
  }
}

TEST_CASE("radial turns the stems of a place evenly from 0") {
  const auto stems = place_stems(bed_with({.groups = 2, .stems = 6}), 270);
  REQUIRE(stems.size() == 12);
  for (int i = 0; i < 12; ++i) {
    CHECK(stems[i].direction == 60 * (i % 6));
    CHECK((stems[i].at == stems[0].at) == (i < 6));
  }
}

TEST_CASE("scatter keeps one direction, and random draws its own") {
  const auto directions = [](LayoutType type) {
    Box range;
    for (const Stem& stem : place_stems(bed_with({.type = type, .count = 500}), 45)) {
      range.include({stem.direction, 0});
    }
    return range.width();
  };
  CHECK(directions(LayoutType::scatter) == 0);
  CHECK(directions(LayoutType::random) > 350);
}

TEST_CASE("spread keeps places apart, across the edges of a repeat too") {
  Bed bed = bed_with({.groups = 4, .stems = 1, .spread = 1}, GENERATE(range(1, 30)));
  bed.canvas.repeat = Repeat::straight;
  const auto stems = place_stems(bed, 0);
  for (std::size_t i = 0; i < stems.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      for (const Point shift : nearby_tiles(bed.canvas)) {
        REQUIRE(distance(stems[i].at, stems[j].at + shift) > 400);
      }
    }
  }
}

TEST_CASE("stems start inside the container") {
  const LayoutType type =
      GENERATE(LayoutType::single, LayoutType::scatter, LayoutType::radial, LayoutType::center);
  Bed bed = bed_with({.type = type});
  bed.container = {.shape = EnclosureShape::circle, .center = {200, 700}, .radius = 100};
  for (const Stem& stem : place_stems(bed, 270)) REQUIRE(distance(stem.at, {200, 700}) < 100);

  bed.obstacles = {{.shape = EnclosureShape::circle, .center = {200, 700}, .radius = 200}};
  CHECK_THROWS_AS(place_stems(bed, 270), InputError);
}
