#include "plot/tour.hpp"

#include "core/random.hpp"
#include "plot/join.hpp"
#include "plot/point_tree.hpp"
#include "support/catch.hpp"
#include "support/pen_travel.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

std::vector<Path> strewn_dashes(std::size_t count, std::uint64_t seed) {
  Random random(seed);
  std::vector<Path> paths(count);
  for (Path& path : paths) {
    const double x = random.between(0, 100);
    path = {{x, random.between(0, 100)}};
    if (random.chance(0.7)) path.push_back(path[0] + heading_vector(random.within(180)) * 2);
  }
  return paths;
}

}  // namespace

TEST_CASE("the tree finds the nearest points that are left") {
  const std::vector<Point> points = plot::ends_of(strewn_dashes(150, 1));
  plot::PointTree tree(points);
  for (std::uint32_t first = 0; first < points.size(); tree.remove(first++)) {
    const Point to = points[points.size() - 1 - first];
    std::vector<plot::PointTree::Near> expected;
    for (std::uint32_t i = first; i < points.size(); ++i) {
      if (distance(to, points[i]) <= 20)
        expected.push_back({dot(to - points[i], to - points[i]), i});
    }
    std::sort(expected.begin(), expected.end());
    expected.resize(std::min<std::size_t>(expected.size(), 4));
    CHECK(std::ranges::equal(tree.nearest(to, 4, 20), expected));
  }
}

TEST_CASE("the tour has every path once, however few there are") {
  for (const std::size_t count : {0, 1, 2, 3, 4, 5, 6, 40}) {
    const std::vector<Path> paths = strewn_dashes(count, count);
    const std::vector<Path> ordered = plot::in_short_order(paths, {});
    CHECK(std::ranges::is_permutation(paths, ordered, [](const Path& a, const Path& b) {
      return std::ranges::is_permutation(a, b);
    }));
  }
}

TEST_CASE("the tour of dots on a circle goes round it") {
  std::vector<Path> dots;
  for (int i = 1; i < 60; ++i) dots.push_back({heading_vector(6.0 * (i * 23 % 60)) * 50});
  const double chord = distance(heading_vector(0), heading_vector(6)) * 50;
  CHECK(travel_of(plot::in_short_order(dots, {50, 0}), {50, 0}) == Approx(59 * chord));
}

TEST_CASE("the tour is much shorter than the greedy one") {
  const std::vector<Path> paths = strewn_dashes(500, 7);
  CHECK(travel_of(plot::in_short_order(paths, {}), {}) < 0.87 * greedy_travel(paths, {}));
}

TEST_CASE("ends that meet are joined, the straightest first, and dots are left alone") {
  const Path stem{{5, 0}, {5, 5}};
  const Path dot{{0, 0}};
  const std::vector<Path> paths =
      plot::joined({{{0, 0}, {5, 0}}, stem, {{9, 0}, {5.1, 0}}, dot}, 0.5);
  CHECK(paths == std::vector<Path>{{{0, 0}, {5, 0}, {5.1, 0}, {9, 0}}, stem, dot});

  const std::vector<Path> ring =
      plot::joined({{{0, 0}, {4, 0}, {4, 3}}, {{0, 0}, {0, 3}, {4, 3}}}, 0.5);
  REQUIRE(ring.size() == 1);
  CHECK(length_of(ring[0]) == 14);
}
