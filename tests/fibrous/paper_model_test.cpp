#include <cmath>

#include "batikroot/error.hpp"
#include "fibrous/measures.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::grow;

namespace {

Bed row_of(int stems) {
  return bed_with({.type = LayoutType::single, .count = stems});
}

double expected_segments(const Fibrous& model) {
  const double p = model.split_percent / 100;
  const double d = model.die_percent / 100;
  const bool stepwise = model.schedule == Schedule::stepwise;
  const double growth = stepwise ? 2 * p + (1 - p) * (1 - d) : (1 - d) / (1 - p);
  double sum = 0;
  for (int i = 0; i <= model.iterations - 2; ++i) sum += std::pow(growth, i);
  return 1 + (stepwise ? 1 + p : (1 + p) / (1 - p)) * sum;
}

std::size_t count_of(const Plant& plant, NodeState state) {
  return static_cast<std::size_t>(std::ranges::count(plant.skeleton.nodes, state, &Node::state));
}

}  // namespace

TEST_CASE("mean segment counts match the closed forms") {
  const Schedule schedule = GENERATE(Schedule::stepwise, Schedule::cascade);
  const double split = GENERATE(0.0, 15.0, 30.0);
  const double die = GENERATE(5.0, 40.0);
  const Fibrous model{
      .iterations = 10, .split_percent = split, .die_percent = die, .schedule = schedule};
  constexpr int stems = 4000;
  const Plant plant = grow_fibrous(model, row_of(stems));

  std::vector<double> counts(stems);
  for (const Segment& segment : segments_of(plant)) ++counts[segment.group];
  const double mean = static_cast<double>(count_segments(plant.skeleton)) / stems;
  double variance = 0;
  for (const double count : counts) variance += (count - mean) * (count - mean) / (stems - 1);
  CAPTURE(split, die);
  CHECK(std::abs(mean - expected_segments(model)) < 4 * std::sqrt(variance / stems));
}

TEST_CASE("0 percent is never and 100 is always, after a first plain shoot") {
  const auto grown = [](double split, double die) {
    return grow_fibrous({.iterations = 6, .split_percent = split, .die_percent = die}, row_of(50));
  };
  CHECK(count_segments(grown(0, 0).skeleton) == 300);
  CHECK(count_of(grown(0, 0), NodeState::alive) == 50);
  CHECK(count_segments(grown(100, 100).skeleton) == 3150);  // 1 + 2 + ... + 32 each.
  CHECK(count_segments(grown(0, 100).skeleton) == 100);
  CHECK(count_of(grown(0, 100), NodeState::dead) == 50);
  CHECK(std::ranges::count(grown(0, 100).sites, Organ::flower, &Site::organ) == 50);
}

TEST_CASE("lengths and headings follow equations 1 to 7") {
  const double direction = GENERATE(0.0, 5.0, 270.0, 355.0);
  const Fibrous model{.iterations = 12,
                      .deviation = 60,
                      .direction = direction,
                      .direction_weight = 0.3,
                      .length = {4, 9}};
  const Plant plant = grow_fibrous(model, row_of(100));

  std::vector<double> headings(plant.size(), direction);
  Box drawn;  // The lengths along x, and the random part of each heading along y.
  for (std::size_t i = 0; i < plant.size(); ++i) {
    if (plant.parent(i) < 0) continue;
    const Point step = plant.at(i) - plant.at(plant.parent(i));
    headings[i] =
        direction + std::remainder(std::atan2(-step.y, step.x) * 180 / pi - direction, 360);
    const double random_part = (headings[i] - 0.3 * direction) / 0.7;
    drawn.include({std::hypot(step.x, step.y), random_part - headings[plant.parent(i)]});
  }
  CHECK(drawn.min.x == Approx(4.02).margin(0.02));
  CHECK(drawn.max.x == Approx(8.98).margin(0.02));
  CHECK(drawn.min.y == Approx(-29.8).margin(0.2));
  CHECK(drawn.max.y == Approx(29.8).margin(0.2));
}

TEST_CASE("more iterations extend the same plant") {
  Bed bed = bed_with({});
  bed.spacing = GENERATE(0, 10);
  const Plant young = grow_fibrous({.iterations = 10}, bed);
  const Plant old = grow_fibrous({.iterations = 14}, bed);
  REQUIRE(old.size() > young.size());
  for (std::size_t i = 0; i < young.size(); ++i) REQUIRE(young.at(i) == old.at(i));
}

TEST_CASE("runaway growth is refused at the limit, and not before") {
  Bed bed = row_of(1);
  const Fibrous doubling{.iterations = 10, .split_percent = 100};
  bed.limits.segments = 1023;
  CHECK(count_segments(grow_fibrous(doubling, bed).skeleton) == 1023);
  bed.limits.segments = 1022;
  CHECK_THROWS_WITH(grow_fibrous(doubling, bed), mentions("1022 segments"));
}
