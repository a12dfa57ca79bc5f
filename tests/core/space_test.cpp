#include "core/space.hpp"

#include <vector>

#include "core/random.hpp"
#include "support/catch.hpp"

using namespace batikroot;

namespace {

Point anywhere(Random& random) {
  const double x = random.between(-500, 800);
  return {x, random.between(-500, 700)};
}

double clearance_by_trying_all(const Canvas& canvas, const std::vector<Capsule>& capsules,
                               Point p) {
  const int tiles = canvas.wraps() ? 8 : 0;
  double nearest = Box::far;
  for (int row = -tiles; row <= tiles; ++row) {
    for (int column = -tiles; column <= tiles; ++column) {
      const Point there = p + canvas.tile_origin(column, row);
      for (const Capsule& c : capsules) {
        nearest = std::min(nearest, distance_to_segment(there, c.a, c.b) - c.radius);
      }
    }
  }
  return std::clamp(nearest, 0.0, 40.0);
}

}  // namespace

TEST_CASE("a space finds what a search of every copy finds") {
  const Repeat repeat = GENERATE(Repeat::none, Repeat::straight, Repeat::half_drop,
                                 Repeat::half_brick, Repeat::mirror);
  const Canvas canvas{310, 190, repeat};
  Random random(3);
  Space space(canvas, 17, {});
  std::vector<Capsule> capsules;
  for (int i = 0; i < (canvas.wraps() ? 12 : 200); ++i) {
    const Point a = anywhere(random);
    const Point b = a + heading_vector(random.between(0, 360)) * 30;
    capsules.push_back({a, b, random.between(0, 6)});
    space.add(capsules.back());
  }
  for (int i = 0; i < 200; ++i) {
    const Point p = anywhere(random);
    const double expected = clearance_by_trying_all(canvas, capsules, p);
    REQUIRE(space.clearance(p, 40) == Approx(expected).margin(1e-9));
    REQUIRE(space.is_free(p, 15) == (expected >= 15));
  }
}

TEST_CASE("a mark on a corner has a copy for each tile that meets there") {
  const auto copies = [](Repeat repeat) {
    int count = 0;
    Canvas{100, 100, repeat}.for_each_copy(Box{{-1, -1}, {1, 1}}, [&](Point) { ++count; });
    return count;
  };
  CHECK(copies(Repeat::none) == 1);
  CHECK(copies(Repeat::straight) == 4);
  CHECK(copies(Repeat::half_drop) == 3);
  CHECK(copies(Repeat::half_brick) == 3);
}
