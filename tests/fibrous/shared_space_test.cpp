#include "batikroot/recipe.hpp"
#include "fibrous/measures.hpp"
#include "grow/thin.hpp"
#include "preset/design.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::grow;

namespace {

const Fibrous bushy{.iterations = 30, .split_percent = 25, .length = {9, 14}, .split_angle = 25};

Point center_of(const Plant& plant, const Site& site) {
  return plant.at(site.node) + heading_vector(site.heading) * site.offset;
}

double least_gap_between_flowers(const Plant& plant, const Canvas& canvas) {
  std::vector<std::pair<Point, double>> flowers;
  for (const Site& site : plant.sites) {
    if (site.organ == Organ::flower) flowers.emplace_back(center_of(plant, site), site.size);
  }
  REQUIRE(flowers.size() > 10);
  double least = Box::far;
  for (const Point shift : nearby_tiles(canvas)) {
    for (std::size_t i = 0; i < flowers.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const double apart = distance(flowers[i].first, flowers[j].first + shift);
        least = std::min(least, apart - flowers[i].second - flowers[j].second);
      }
    }
  }
  return least;
}

/// Whether each point of a grid has a node within `reach`.
bool reaches_everywhere(const Plant& plant, const Canvas& canvas, double reach) {
  constexpr int step = 20;
  const int columns = static_cast<int>(canvas.width) / step;
  std::vector<char> reached(static_cast<std::size_t>(columns) * columns);
  const int cells = static_cast<int>(reach) / step + 1;
  for (const Segment& segment : cloth_segments(plant, canvas, reach)) {
    const int x0 = floor_to_int(segment.b.x / step);
    const int y0 = floor_to_int(segment.b.y / step);
    for (int y = std::max(y0 - cells, 0); y <= std::min(y0 + cells, columns - 1); ++y) {
      for (int x = std::max(x0 - cells, 0); x <= std::min(x0 + cells, columns - 1); ++x) {
        char& done = reached[static_cast<std::size_t>(y) * columns + x];
        if (done == 0 && distance(segment.b, Point{x + 0.5, y + 0.5} * step) < reach) done = 1;
      }
    }
  }
  return std::ranges::count(reached, 0) == 0;
}

}  // namespace

TEST_CASE("with spacing, plants keep their distance on every repeat") {
  Bed bed = bed_with({.groups = 3, .stems = 8, .spread = 1});
  bed.canvas = {500, 400,
                GENERATE(Repeat::none, Repeat::straight, Repeat::half_drop, Repeat::half_brick)};
  CHECK(crossings(grow_fibrous({.iterations = 14, .split_percent = 25}, bed), bed.canvas) > 0);

  bed.spacing = 12;
  const Plant plant = grow_fibrous(bushy, bed);
  CHECK(crossings(plant, bed.canvas) == 0);
  double least = Box::far;
  for_close_pairs(
      cloth_segments(plant, bed.canvas, 50), 45, [&](const Segment& p, const Segment& q) {
        if (p.group == q.group) return;
        least = std::min(
            {least, distance_to_segment(p.b, q.a, q.b), distance_to_segment(q.b, p.a, p.b)});
      });
  CHECK(least == Approx(12.5).margin(0.5));
}

TEST_CASE("radial has no crossings, no overlapping flowers and no bare patch") {
  const Recipe recipe = Recipe::load("radial").with_seed(GENERATE(range(1, 13)));
  const preset::Design& design = recipe.data().design;
  const Plant plant = grow_plant(design.growth, preset::bed_of(design, {}));
  CAPTURE(recipe.seed());
  CHECK(crossings(plant, design.canvas) == 0);
  CHECK(least_gap_between_flowers(plant, design.canvas) > 0);
  // No point of the canvas is more than 15 from the grid.
  CHECK(reaches_everywhere(plant, design.canvas, 110 - 15));
}

TEST_CASE("regrowth reaches what the first growth left bare") {
  Bed bed = bed_with({.type = LayoutType::center, .tuft = 3});
  bed.canvas = {600, 600, Repeat::straight};
  bed.spacing = 12;
  Fibrous model = bushy;
  model.iterations = 8;
  CHECK_FALSE(reaches_everywhere(grow_fibrous(model, bed), bed.canvas, 70));
  model.regrow = 30;
  CHECK(reaches_everywhere(grow_fibrous(model, bed), bed.canvas, 70));
}

TEST_CASE("regrowth and pruning leave every root joined to its seed") {
  Bed bed = bed_with({.type = LayoutType::center, .tuft = 3});
  bed.canvas = {400, 400, Repeat::straight};
  bed.spacing = 30;
  Fibrous model = bushy;
  model.split_percent = 2;
  model.die_percent = 0;
  model.curl = 14;
  model.curl_period = 19;
  model.swerve = 20;
  model.prune = 5;
  model.regrow = 40;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    bed.random = Random(seed);
    const Plant plant = grow_fibrous(model, bed);
    for (const Node& node : plant.skeleton.nodes) {
      if (node.parent < 0) REQUIRE(node.state == NodeState::seed);
    }
  }
}

TEST_CASE("a root that meets a wall follows it") {
  Bed bed = bed_with({.type = LayoutType::center});
  bed.spacing = GENERATE(0, 8);
  bed.container = {.shape = EnclosureShape::circle, .radius = 200};
  const Plant plant = grow_fibrous({.iterations = 60,
                                    .split_percent = 0,
                                    .die_percent = 0,
                                    .deviation = 0,
                                    .direction_weight = 0},
                                   bed);
  REQUIRE(count_segments(plant.skeleton) == 60);
  for (std::size_t i = 25; i < plant.size(); ++i) {
    REQUIRE(distance(plant.at(i), {500, 500}) == Approx(190).margin(10));
  }
}

TEST_CASE("a root that may not swerve enough ends at the wall") {
  Bed bed = bed_with({.type = LayoutType::center});
  bed.container = {.shape = EnclosureShape::circle, .radius = 205};
  const Plant plant = grow_fibrous({.iterations = 60,
                                    .split_percent = 0,
                                    .die_percent = 0,
                                    .deviation = 0,
                                    .direction_weight = 0,
                                    .length = {10, 10},
                                    .swerve = 20},
                                   bed);
  CHECK(count_segments(plant.skeleton) == 20);
  CHECK(plant.skeleton.nodes.back().state == NodeState::blocked);
}

TEST_CASE("no root leaves a concave container or enters an obstacle") {
  Bed bed = bed_with({.type = LayoutType::scatter, .count = 6});
  bed.container = {.shape = EnclosureShape::polygon,
                   .points = {{0, 0}, {400, 0}, {400, 200}, {200, 200}, {200, 400}, {0, 400}}};
  bed.obstacles = {{.shape = EnclosureShape::rectangle, .center = {100, 100}, .size = {80, 2}}};
  const Plant grown = grow_fibrous({.iterations = 25}, bed);
  Bed open = bed;
  open.container.points = {{0, 0}, {400, 0}, {400, 400}, {0, 400}};
  open.obstacles.clear();
  const Plant cut = thin_out(grow_fibrous({.iterations = 25}, open), bed);

  for (const Plant* plant : {&grown, &cut}) {
    REQUIRE(plant->size() > 100);
    for (const Segment& segment : segments_of(*plant)) {
      REQUIRE(Box{{0, 0}, {400, 400}}.contains(segment.b));
      REQUIRE((segment.b.x <= 200 || segment.b.y <= 200));
      REQUIRE_FALSE(segments_cross(segment.a, segment.b, {60, 100}, {140, 100}));
    }
  }
}

TEST_CASE("a symmetric plant maps onto itself, and its copies do not cross") {
  Bed bed = bed_with({.type = LayoutType::center, .tuft = 8, .fan = 360});
  bed.spacing = 14;
  Fibrous model = bushy;
  model.iterations = 14;
  model.leaders = true;
  model.rotations = 4;
  model.mirror = true;
  const Plant plant = grow_fibrous(model, bed);
  REQUIRE(plant.size() > 100);
  const auto has_node_at = [&](Point p) {
    return std::ranges::any_of(plant.skeleton.nodes, [&](const Node& node) {
      return distance({node.x, node.y}, p) < 1e-9;
    });
  };
  for (const Node& node : plant.skeleton.nodes) {
    REQUIRE(has_node_at({1000 - node.x, node.y}));
    REQUIRE(has_node_at({1000 - node.y, node.x}));
  }
  CHECK(crossings(plant, bed.canvas) == 0);
}

TEST_CASE("a constant curl closes a circle") {
  const Plant plant = grow_fibrous({.iterations = 36,
                                    .split_percent = 0,
                                    .die_percent = 0,
                                    .deviation = 0,
                                    .direction_weight = 0,
                                    .length = {10, 10},
                                    .curl = 10},
                                   bed_with({.type = LayoutType::center}));
  CHECK(distance(plant.at(0), plant.at(36)) < 1e-9);
  CHECK(distance(plant.at(0), plant.at(18)) == Approx(10 / std::sin(5 * pi / 180)));
}

TEST_CASE("pruning leaves no short flowerless stub") {
  Bed bed = bed_with({});
  bed.spacing = 12;
  Fibrous model = bushy;
  const auto stubs = [&] {
    const Plant plant = grow_fibrous(model, bed);
    std::vector<int> children(plant.size());
    for (const Node& node : plant.skeleton.nodes) {
      if (node.parent >= 0) ++children[node.parent];
    }
    return std::ranges::count_if(plant.skeleton.nodes, [&](const Node& node) {
      return node.state == NodeState::blocked && children[node.parent] > 1;
    });
  };
  CHECK(stubs() > 10);
  model.prune = 1;
  CHECK(stubs() == 0);
}
