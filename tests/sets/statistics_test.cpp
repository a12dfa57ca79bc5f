#include "jobs/study/statistics.hpp"

#include <cmath>

#include "jobs/study/chart.hpp"
#include "jobs/study/csv.hpp"
#include "jobs/study/expectation.hpp"
#include "jobs/study/sampling.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::study;

TEST_CASE("Student's t matches the printed table") {
  const auto [freedom, t] = GENERATE(table<std::size_t, double>(
      {{1, 6.3138}, {5, 2.0150}, {6, 1.9432}, {9, 1.8331}, {30, 1.6973}, {1000, 1.6464}}));
  CHECK(student_t95(freedom) == Approx(t).margin(1e-4));
}

TEST_CASE("the interval of a small sample") {
  // The variance is 2.5, so the standard error is the root of a half; t(4) is 2.1318.
  const Estimate estimate = estimate_mean(std::vector<double>{1, 2, 3, 4, 5});
  CHECK(estimate.mean == 3);
  CHECK(estimate.low == Approx(1.4926).margin(1e-4));
  CHECK(estimate.high == Approx(4.5074).margin(1e-4));
}

TEST_CASE("nine intervals in ten hold the true mean") {
  Random random(1);
  int held = 0;
  for (int trial = 0; trial < 4000; ++trial) {
    std::vector<double> samples(10);
    for (double& sample : samples) sample = random.fraction();
    const Estimate estimate = estimate_mean(samples);
    if (estimate.low < 0.5 && estimate.high > 0.5) ++held;
  }
  CHECK(held == Approx(3600).margin(60));  // Three standard deviations.
}

TEST_CASE("the median") {
  CHECK(median({3, HUGE_VAL, 1}) == 3);
  CHECK(median({4, 1, 3, 2}) == 2.5);
}

TEST_CASE("closed forms give the answers worked by hand") {
  using grow::Schedule;
  grow::Fibrous model{.iterations = 10, .split_percent = 50, .die_percent = 0};
  CHECK(expected_segments(model) == Approx(1 + 3 * (std::pow(1.5, 9) - 1)));
  model.schedule = Schedule::cascade;
  CHECK(expected_segments(model) == 1534);  // 1 + 3 * 511
  model.die_percent = 50;
  CHECK(expected_segments(model) == 28);
  CHECK(expected_segments({.iterations = 0}) == 0);
  CHECK(expected_segments({.iterations = 5, .split_percent = 100, .trunk = 3}) == 3 + 2 + 4);
}

TEST_CASE("stems are measured one by one") {
  // An L, 6 down and 2 across, and a straight stem whose nodes lie between the L's.
  const Skeleton skeleton{
      {{10, 0}, {50, 0}, {10, 6, 0, 0}, {53, 4, 0, 1}, {12, 6, 0, 2}, {90, 90}}};
  const std::vector<StemSize> down = measure_stems(skeleton, 270);
  REQUIRE(down.size() == 3);
  CHECK(down[0].segments == 2);
  CHECK(down[1].segments == 1);
  CHECK(down[2].segments == 0);
  CHECK(down[0].slenderness == 3);
  CHECK(down[1].slenderness == Approx(4.0 / 3));
  CHECK(std::isinf(measure_stems(skeleton, std::nullopt)[1].slenderness));
}

TEST_CASE("ticks are round and cover the range") {
  CHECK(linear_ticks({3, 47}) == std::vector<double>{0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50});
  CHECK(linear_ticks({-30, 90}) == std::vector<double>{-40, -20, 0, 20, 40, 60, 80, 100});
  const std::vector<double> around_one_value = linear_ticks({5, 5});
  CHECK(around_one_value.front() < 5);
  CHECK(around_one_value.back() > 5);
}

TEST_CASE("CSV quotes what needs it and leaves out what is not a number") {
  Csv csv("a,b,c,d");
  csv.text("x, \"y\"").number(1.0 / 3).number(HUGE_VAL).number(std::nullopt).end_row();
  CHECK(csv.table() == "a,b,c,d\n\"x, \"\"y\"\"\",0.3333,,\n");
}
