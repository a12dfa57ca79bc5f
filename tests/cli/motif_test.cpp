#include "cli/running.hpp"
#include "generate/fixture.hpp"

TEST_CASE("motif draws a built-in alone, and its picture replays") {
  const Workplace place;
  REQUIRE(place.run("motif butterfly --width 120").status == 0);
  REQUIRE(place.run("motif butterfly --width 120 --seed 2 -o other.png").status == 0);
  REQUIRE(place.run("generate butterfly.png -o again.png").status == 0);
  const batikroot::Image image = batikroot::test::decoded(place.read("butterfly.png"));
  CHECK(image.width == 120);
  CHECK(batikroot::test::same(image, batikroot::test::decoded(place.read("again.png"))));
  CHECK_FALSE(batikroot::test::same(image, batikroot::test::decoded(place.read("other.png"))));
}

TEST_CASE("motif --mask is upright and fitted, with no outline and with its holes open") {
  const Workplace place;
  // An L, 100 by 200, with a hole in its foot.
  place.write("ell.json",
              R"({"rim": ["deep", "deep"], "parts": [{"form": "contour", "thickness": 8, "points": [
      [[0, 0], [0, 0], [1, 0], [1, 0], [1, 0.6], [1, 0.6], [0.4, 0.6], [0.4, 0.6], [0.4, 2], [0.4, 2], [0, 2], [0, 2]],
      [[0.5, 0.1], [0.5, 0.1], [0.9, 0.1], [0.9, 0.1], [0.9, 0.5], [0.9, 0.5], [0.5, 0.5], [0.5, 0.5]]]}]})");
  REQUIRE(place.run("motif ell.json --mask --width 260 -o mask.png").status == 0);
  const batikroot::Image mask = batikroot::test::decoded(place.read("mask.png"));
  batikroot::Box box;
  double area = 0;
  for (int y = 0; y < mask.height; ++y) {
    for (int x = 0; x < mask.width; ++x) {
      area += 1 - batikroot::test::red_at(mask, x, y) / 255.0;
      if (batikroot::test::red_at(mask, x, y) < 128) box.include({1.0 * x, 1.0 * y});
    }
  }
  const double unit = (box.height() + 1) / 2;
  CHECK(box.height() > 0.8 * mask.height);
  CHECK(area / (unit * unit) == Approx(0.6 + 0.4 * 1.4 - 0.16).epsilon(0.02));
  const auto red = [&](double x, double y) {
    return batikroot::test::red_at(mask, static_cast<int>(box.min.x + x * unit),
                                   static_cast<int>(box.max.y - y * unit));
  };
  CHECK(red(0.2, 1.8) == 0);
  CHECK(red(0.8, 1.8) == 255);
  CHECK(red(0.7, 0.3) == 255);
}

TEST_CASE("motif names the place of a fault in the user's own file") {
  const Workplace place;
  place.write("bad.json", R"({"parts": [{"form": "ribbon", "widht": 1}]})");
  place.write("cut.json", R"({"parts": [)");
  check_failure(place.run("motif bad.json"), 2,
                R"(bad.json: unknown key parts.0.widht (did you mean "width"?))");
  check_failure(place.run("motif cut.json"), 2, "cut.json: ");
  check_failure(place.run("motif peoni"), 2, R"(did you mean "peony")");
  CHECK(place.files() == Files{"bad.json", "cut.json"});
}
