#include "core/portable_math.hpp"

#include <cmath>

#include "support/catch.hpp"

using namespace batikroot;

TEST_CASE("sine, cosine and arctangent agree with libm") {
  for (int i = -2000; i <= 2000; ++i) {
    const double degrees = i * 0.37;
    const SinCos turn = sin_cos_degrees(degrees);
    REQUIRE(std::abs(turn.sin - std::sin(degrees * pi / 180)) < 1e-14);
    REQUIRE(std::abs(turn.cos - std::cos(degrees * pi / 180)) < 1e-14);
    const double expected = std::atan2(turn.sin, turn.cos) * 180 / pi;
    REQUIRE(std::abs(atan2_degrees(3 * turn.sin, 3 * turn.cos) - expected) < 1e-12);
  }
}

TEST_CASE("right angles are exact") {
  CHECK(sin_degrees(180) == 0);
  CHECK(cos_degrees(-270) == 0);
  CHECK(sin_degrees(270) == -1);
  CHECK(cos_degrees(360e9) == 1);
  CHECK(atan2_degrees(1, 0) == 90);
  CHECK(atan2_degrees(0, -1) == 180);
}

TEST_CASE("exp, log and pow agree with libm") {
  for (int i = 1; i < 600; ++i) {
    const double x = i * 0.173;
    REQUIRE(portable_exp(x - 50) == Approx(std::exp(x - 50)).epsilon(1e-14));
    REQUIRE(portable_log(x) == Approx(std::log(x)).epsilon(1e-14));
    REQUIRE(portable_pow(x, 0.47) == Approx(std::pow(x, 0.47)).epsilon(1e-14));
  }
  CHECK(portable_pow(-2, 3) == -8);
  CHECK(portable_pow(2, -2) == 0.25);
  CHECK(portable_pow(0, 0.5) == 0);
  CHECK(portable_pow(0, 0) == 1);
}
