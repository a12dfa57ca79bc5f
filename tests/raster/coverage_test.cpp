#include "support/catch.hpp"
#include "support/draw.hpp"
#include "support/supersample.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

constexpr int side = 64;

Scene scene_of(Shape shape, const std::vector<Vertex>& vertices) {
  Scene scene{.canvas = {side, side}};
  add_mark(scene, shape, vertices);
  return scene;
}

double painted_area(const Scene& scene) {
  double sum = 0;
  for (const std::uint8_t level : drawn(scene, {side, side}).rgb) sum += level;
  return sum / 3 / 255;
}

/// Over many places and directions. `make` gets a place near the middle and a unit vector.
template <class Make>
double mean_area(Shape shape, Make make) {
  constexpr int trials = 60;
  Random random(1);
  double sum = 0;
  for (int trial = 0; trial < trials; ++trial) {
    Point at{side / 2.0 + random.fraction(), 0};
    at.y = side / 2.0 + random.fraction();
    sum += painted_area(scene_of(shape, make(at, heading_vector(random.between(0, 360)))));
  }
  return sum / trials;
}

Difference error_of(const Scene& scene, int pixels = side) {
  return {drawn(scene, {pixels, pixels}), supersampled(scene, motley_palette(), pixels, pixels)};
}

}  // namespace

TEST_CASE("a dot covers the area of its disc") {
  const double radius = GENERATE(0.15, 0.3, 0.6, 0.7, 1.0, 1.5, 4.0, 25.0);
  CAPTURE(radius);
  const double area =
      mean_area(Shape::dot, [&](Point at, Point) { return std::vector{vertex_at(at, radius)}; });
  CHECK(area == Approx(pi * radius * radius).epsilon(0.02));
}

TEST_CASE("a stroke covers its length times its width, and two half discs") {
  const double radius = GENERATE(0.08, 0.3, 0.5, 0.75, 6.0);
  const double length = GENERATE(1.5, 20.0);
  const int segments = GENERATE(1, 7);
  CAPTURE(radius, length, segments);
  const double area = mean_area(Shape::stroke, [&](Point at, Point along) {
    std::vector<Vertex> line;
    for (int end = 0; end <= segments; ++end) {
      line.push_back(vertex_at(at + along * (length * end / segments), radius));
    }
    return line;
  });
  CHECK(area == Approx(2 * radius * length + pi * radius * radius).epsilon(0.025));
}

TEST_CASE("a tapered stroke covers the hull of its two discs") {
  const double thick = GENERATE(0.4, 3.0, 12.0);
  const double thin = thick / 10;
  const double length = 16;
  const double angle = std::asin((thick - thin) / length);
  const double hull = (thick + thin) * length * std::cos(angle) + thick * thick * (pi / 2 + angle) +
                      thin * thin * (pi / 2 - angle);
  const double area = mean_area(Shape::stroke, [&](Point at, Point along) {
    return std::vector{vertex_at(at, thick), vertex_at(at + along * length, thin)};
  });
  CHECK(area == Approx(hull).epsilon(0.015));
}

TEST_CASE("a stroke whose one end swallows the other is a disc") {
  CHECK(error_of(scene_of(Shape::stroke, {{30, 30.5, 1}, {32, 30.5, 10}})).largest < 20);
  CHECK(painted_area(scene_of(Shape::stroke, {{30, 30, 1}, {32, 30, 10}})) ==
        Approx(100 * pi).epsilon(0.005));
  CHECK(painted_area(scene_of(Shape::stroke, {{30, 30, 5}, {30, 30, 5}})) ==
        Approx(25 * pi).epsilon(0.01));
}

TEST_CASE("a polygon covers its area, wound either way") {
  const double size = GENERATE(0.5, 3.0, 28.0);
  const double way = GENERATE(1, -1);
  const double area = mean_area(Shape::fill, [&](Point at, Point along) {
    return std::vector{vertex_at(at), vertex_at(at + along * size),
                       vertex_at(at + left_of(along) * (size * way))};
  });
  CHECK(area == Approx(size * size / 2).epsilon(0.01));
}

TEST_CASE("a pixel's level is the share of it that a polygon covers") {
  const Image image =
      drawn(scene_of(Shape::fill, {{1.25, 1}, {5, 1}, {5, 3.5}, {1.25, 3.5}}), {side, side});
  CHECK(red_at(image, 0, 1) == 0);
  CHECK(red_at(image, 1, 1) == 191);
  CHECK(red_at(image, 4, 2) == 255);
  CHECK(red_at(image, 5, 2) == 0);
  CHECK(red_at(image, 1, 3) == 96);
  CHECK(red_at(image, 2, 3) == 128);
}

TEST_CASE("marks that reach far outside the canvas are drawn where they cross it") {
  const float far = GENERATE(3e3F, 1e6F, 1e9F);
  CAPTURE(far);
  CHECK(painted_area(scene_of(Shape::stroke, {{-far, 20, 2}, {far, 20, 2}})) ==
        Approx(4 * side).epsilon(0.001));
  CHECK(painted_area(scene_of(Shape::fill, {{-far, -far}, {far, far}, {far, -far}})) ==
        Approx(side * side / 2).epsilon(0.001));
  CHECK(painted_area(scene_of(Shape::dot, {{0, 0, far}})) == side * side);
  CHECK(painted_area(scene_of(Shape::dot, {{far, -far, 100}})) == 0);
  CHECK(painted_area(
            scene_of(Shape::stroke, {{10, 32, 1}, {10, far, 1}, {50, far, 1}, {50, 32, 1}})) ==
        Approx(2 * side + pi).epsilon(0.005));
}

TEST_CASE("the largest floats neither crash nor leave a trace") {
  for (const Shape shape : {Shape::stroke, Shape::fill}) {
    CHECK(painted_area(scene_of(shape, {{3e38F, 3e38F}, {-3e38F, 3e38F}, {0, 1e38F}})) == 0);
  }
  CHECK(painted_area(scene_of(Shape::dot, {{5, 5, 3e38F}})) == side * side);
}

TEST_CASE("the rim of a huge dot is in its place") {
  CHECK(error_of(scene_of(Shape::dot, {{-50'000, 20, 50'030.3F}})).largest <= 16);
}

TEST_CASE("a jumble of marks is close to the supersampled picture") {
  const Scene scene = jumble({200, 200}, 300, 40, 3);
  CHECK(error_of(scene, 200).mean < 0.6);
  CHECK(error_of(scene, 40).mean < 2.5);
}
