#include "geometry/distance_field.hpp"
#include "geometry/mesh.hpp"
#include "geometry/spline.hpp"
#include "geometry/transform.hpp"
#include "support/catch.hpp"

using namespace batikroot;

namespace {

double area_of(const Region& region) {
  return signed_area(region.as_polygon());
}

Region washer() {
  Region region;
  region.add_piece(circle({100, 100}, 50));
  region.add_hole(circle({100, 100}, 20));
  return region;
}

const Path square_of_ten{{0, 0}, {10, 0}, {10, 10}, {0, 10}};

}  // namespace

TEST_CASE("A spline passes through its points, and a closed one through a square is nearly round") {
  const Path points{{0, 0}, {30, 10}, {40, 60}, {100, 50}};
  const Path curve = spline_through(points, 1);
  for (const Point point : points) {
    CHECK(std::ranges::any_of(curve, [&](Point p) { return distance(p, point) < 1e-9; }));
  }
  for (std::size_t i = 2; i < curve.size(); ++i) {
    REQUIRE(dot(unit(curve[i] - curve[i - 1]), unit(curve[i - 1] - curve[i - 2])) > 0.98);
  }
  for (const Point p : closed_spline_through(square_of_ten, 0.5)) {
    REQUIRE(distance(p, {5, 5}) == Approx(std::sqrt(50.0)).epsilon(0.03));
  }
}

TEST_CASE("A point given twice is a corner") {
  CHECK(length_of(spline_through(Path{{0, 0}, {3, 0}, {3, 0}, {3, 4}}, 0.1)) == Approx(7));
  const Path triangle{{0, 0}, {4, 0}, {4, 0}, {4, 3}, {4, 3}, {0, 0}};
  CHECK(std::abs(signed_area(closed_spline_through(triangle, 0.1))) == Approx(6));
}

TEST_CASE("A loft meets its keys, and a graph never overshoots") {
  const std::vector<Path> keys{{{0, 0}, {0, 10}}, {{5, 0}, {9, 9}}, {{10, 0}, {20, 0}}};
  for (std::size_t key = 0; key < 3; ++key) {
    CHECK(distance(lofted(keys, 0.5 * static_cast<double>(key))[1], keys[key][1]) < 1e-9);
  }
  CHECK(lofted(keys, 0.25)[0].x == Approx(2.5));
  const Path step{{0, 0}, {0.4, 0}, {0.5, 1}, {1, 1}};
  for (int i = 0; i < 100; ++i)
    REQUIRE(graph_at(step, i / 100.0) <= graph_at(step, (i + 1) / 100.0) + 1e-12);
  CHECK(graph_at(step, 0.45) == Approx(0.5));
}

TEST_CASE("Paths are resampled evenly and simplified to their corners") {
  const Path even = resampled(square_of_ten, 7);
  CHECK(even == Path{{0, 0}, {5, 0}, {10, 0}, {10, 5}, {10, 10}, {5, 10}, {0, 10}});
  CHECK(simplified(even, 0.01) == square_of_ten);
}

TEST_CASE("Transforms apply from right to left") {
  const Transform both =
      Transform::moving({10, 0}) * Transform::turning(90) * Transform::scaling(2);
  CHECK(both({1, 0}) == Point{10, -2});
  CHECK(both.scale() == 2);
  CHECK_FALSE(both.reflects());
  CHECK((both * Transform::flipping(true)).reflects());
}

TEST_CASE("A ring is offset outwards whichever way it runs") {
  Path ring = square_of_ten;
  if (GENERATE(false, true)) std::ranges::reverse(ring);
  CHECK(std::abs(signed_area(offset_ring(ring, 1))) == Approx(144));
}

TEST_CASE("The depths and insets of a washer are those of its two circles") {
  const Region region = washer();
  const DistanceField field(region, region.bounds(), 1);
  for (int angle = 0; angle < 360; angle += 7) {
    for (const double radius : {20.5, 24.0, 31.0, 42.0, 49.5}) {
      REQUIRE(field.at(Point{100, 100} + heading_vector(angle) * radius) ==
              Approx(std::min(radius - 20, 50 - radius)).margin(0.12));
    }
  }
  CHECK(field.at({100, 100}) < 0);
  CHECK(field.at({-500, 100}) < 0);
  const Region inset = field.deeper_than(5);
  CHECK(inset.rings.size() == 2);
  CHECK(area_of(inset) == Approx(pi * (45 * 45 - 25 * 25)).epsilon(0.01));
  CHECK(field.deeper_than(16).rings.empty());
}

TEST_CASE("Fields give what two regions share, and a band along one edge") {
  const Region square{{square_of_ten}};
  DistanceField field(square, square.bounds(), 0.1);
  DistanceField band = field;
  band.keep_within(field.from_edge(Path{{0, 0}, {10, 0}}), {2, 5});
  CHECK(area_of(band.deeper_than(0)) == Approx(30).epsilon(0.02));
  field.keep_within(field.for_region({{circle({10, 10}, 6)}}), {0, Box::far});
  CHECK(area_of(field.deeper_than(0)) == Approx(pi * 36 / 4).epsilon(0.02));
}

TEST_CASE("The discs of a region stay inside it and cover most of it") {
  const Region region = washer();
  const std::vector<Knot> discs = DistanceField(region, region.bounds(), 2).discs();
  for (const Knot& disc : discs) REQUIRE(distance(disc.at, {100, 100}) + disc.half < 50.3);
  for (const Point p : circle({100, 100}, 44)) {
    REQUIRE(
        std::ranges::any_of(discs, [&](const Knot& d) { return distance(d.at, p) < d.half + 1; }));
  }
  CHECK(discs.size() < 100);
}

TEST_CASE("A rough field takes no notice of an edge that lies within another piece") {
  Region region;
  region.add_piece(circle({0, 0}, 30));
  region.add_piece(circle({0, 0}, 10));
  const DistanceField field = DistanceField::rough(region, 1);
  CHECK(field.at({10, 0}) == Approx(20).margin(0.6));
  CHECK(field.at({0, 25}) == Approx(5).margin(0.6));
}

TEST_CASE("A straight line bent by a right angle is a quarter of a circle") {
  const Path quarter = bent(resampled(Path{{0, 0}, {50 * pi, 0}}, 200), 90, 0);
  CHECK(distance(quarter.back(), {100, -100}) < 0.01);
  const Path hooked = bent(resampled(Path{{0, 0}, {100, 0}}, 200), 0, 60);
  CHECK(heading_of(tangent_at(hooked, 100)) == Approx(60 / 16.0).margin(0.2));
  CHECK(heading_of(tangent_at(hooked, 199)) == Approx(60).margin(1));
}

TEST_CASE("Smoothing and rounding keep the ends, and rounding keeps a sharp corner") {
  const Path corner{{0, 0}, {10, 0}, {10, 10}};
  CHECK(smoothed(corner, 60) == Path{{0, 0}, smoothed(corner, 60)[1], {10, 10}});
  CHECK(distance(smoothed(corner, 60)[1], {5, 5}) < 1e-9);
  CHECK(rounded(corner) == corner);
  CHECK(rounded(Path{{0, 0}, {8, 0}, {16, 4}}) == Path{{0, 0}, {6, 0}, {10, 1}, {16, 4}});
}

TEST_CASE("A mesh spaces places evenly across a form whose halves differ") {
  const Mesh mesh({{10, 0}, {0, 0}, {-30, 0}, {10, 50}, {0, 50}, {-30, 50}}, 3);
  CHECK(mesh.length() == Approx(50));
  CHECK(mesh.width_at(0.5) == Approx(40));
  double expected = 5;
  for (const double v : mesh.across(0.5, 10)) {
    CHECK(mesh.at(0.5, v).x == Approx(expected));
    expected -= 10;
  }
  CHECK(expected == -35);
}
