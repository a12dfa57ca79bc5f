#include "lsystem/systems.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::testing;
using grow::LSystem;
using grow::Plant;

TEST_CASE("the turtle of Soman et al., Figure 5") {
  const Plant plant = drawn({.axiom = "FFF-FF-F-F+F+FF-F-FFF"});
  const std::vector<Point> path{{0, 1}, {0, 2}, {0, 3}, {1, 3}, {2, 3}, {2, 2}, {1, 2}};
  for (std::size_t i = 0; i < path.size(); ++i) CHECK(lies_at(plant, i + 1, path[i].x, path[i].y));
  CHECK_FALSE(plant.skeleton.three_dimensional);
  CHECK_FALSE(plant.smooth);
}

TEST_CASE("the quadratic Koch island is closed, with 4·8ⁿ segments") {
  const int n = GENERATE(0, 1, 2, 3);
  const Plant plant =
      drawn({.axiom = "F-F-F-F", .rules = {"F -> F-F+F+FF-F-F+F"}, .iterations = n});
  CHECK(grow::count_segments(plant.skeleton) == 4U << (3 * n));
  CHECK(lies_at(plant, plant.size() - 1, 0, 0));
}

TEST_CASE("drawing rules turn the binary tree's brackets and end it in leaves") {
  const LSystem tree{.axiom = "0",
                     .rules = {"1 -> 11", "0 -> 1[0]0"},
                     .drawing_rules = {"[ -> [+", "] -> ]-", "0 -> 0L"},
                     .draw = "01",
                     .leaf = "L",
                     .iterations = 1,
                     .turtle{.angle = 45}};
  CHECK(derived(tree) == "1[0]0");
  const Plant plant = drawn(tree);
  const double half = std::sqrt(0.5);
  CHECK(lies_at(plant, 2, -half, 1 + half));
  CHECK(lies_at(plant, 3, half, 1 + half));
  REQUIRE(std::ranges::count(plant.sites, grow::Organ::leaf, &grow::Site::organ) == 2);
  CHECK(plant.sites[0].node == 2);
  CHECK(plant.sites[0].heading == Approx(135));
  CHECK(plant.traits[2].lateral);
  CHECK_FALSE(plant.traits[3].lateral);
}

TEST_CASE("a move starts a new stem, which its branches share") {
  const Plant plant = drawn({.axiom = "Fff[+F][-F]f"});
  REQUIRE(plant.size() == 5);
  CHECK(count_nodes(plant, NodeState::seed) == 2);
  CHECK(lies_at(plant, 2, 0, 3));
  CHECK(plant.parent(4) == 2);
  CHECK(plant.traits[4].birth == 4);
}

TEST_CASE("a branch that moves away and back does not lend its later seed") {
  const Plant plant = drawn({.axiom = "[f|fF]F"});
  REQUIRE(plant.size() == 4);
  CHECK(plant.traits[plant.parent(3)].birth == 0);
}

TEST_CASE("only a flower at a tip makes it dead") {
  const Plant plant = drawn({.axiom = "FK[+F]FK(2)", .flower = "K"});
  CHECK(plant.skeleton.nodes[1].state == NodeState::inner);
  CHECK(plant.skeleton.nodes[2].state == NodeState::alive);
  CHECK(plant.skeleton.nodes[3].state == NodeState::dead);
  CHECK(plant.sites[1].size == 2);
}

TEST_CASE("parameters give lengths, angles, widths and colours") {
  const Plant plant =
      drawn({.axiom = "!(4)F(2)[-(90)@(3)!'F]+(30)F", .turtle{.width_factor = 0.5}});
  CHECK(lies_at(plant, 2, 3, 2));
  CHECK(lies_at(plant, 3, -0.5, 2 + std::sqrt(0.75)));
  CHECK(plant.traits[2].width == 2);
  CHECK(plant.traits[2].color == 1);
  CHECK(plant.traits[3].width == 4);
  CHECK(plant.traits[3].color == 0);
}

TEST_CASE("turns in space") {
  CHECK(lies_at(drawn({.axiom = "&F"}), 1, 0, 0, -1));
  CHECK(lies_at(drawn({.axiom = "^F"}), 1, 0, 0, 1));
  CHECK(lies_at(drawn({.axiom = "\\+F"}), 1, 0, 0, -1));
  CHECK(lies_at(drawn({.axiom = "/+F"}), 1, 0, 0, 1));
  CHECK(lies_at(drawn({.axiom = "|F"}), 1, 0, -1));
  CHECK(lies_at(drawn({.axiom = "-/(33)$^F"}), 1, 0, 1));
  CHECK(lies_at(drawn({.axiom = "^F", .turtle{.view{.turn = 90}}}), 1, 1, 0, 0));
  CHECK(lies_at(drawn({.axiom = "F", .turtle{.view{.tilt = 90}}}), 1, 0, 0, 1));
  CHECK(drawn({.axiom = "^F"}).skeleton.three_dimensional);
}

TEST_CASE("tropism bends a level step by its strength, in radians") {
  const Plant plant = drawn({.axiom = "FF", .turtle{.heading = 0, .tropism = 0.2}});
  CHECK(lies_at(plant, 2, 1 + std::cos(0.2), -std::sin(0.2)));
}

TEST_CASE("jitter stays within its bounds") {
  const Plant plant = drawn({.axiom = "A",
                             .rules = {"A -> [-F]A"},
                             .iterations = 500,
                             .turtle{.jitter = 10, .length_jitter = 0.2}});
  Box seen;
  for (std::size_t i = 1; i < plant.size(); ++i) {
    seen.include({heading_of(plant.at(i) - plant.at(0)), segment_length(plant, i)});
  }
  CHECK(seen.min.x == Approx(-9.8).margin(0.2));
  CHECK(seen.max.x == Approx(9.8).margin(0.2));
  CHECK(seen.min.y == Approx(0.805).margin(0.005));
  CHECK(seen.max.y == Approx(1.195).margin(0.005));
}

TEST_CASE("the divisor keeps a Koch curve's ends in place") {
  const Plant plant = grow::grow_lsystem({.rules = {"F -> F+F--F+F"},
                                          .iterations = GENERATE(0, 3),
                                          .turtle{.angle = 60, .heading = 0},
                                          .step = 600,
                                          .divisor = 3},
                                         center_bed());
  CHECK(lies_at(plant, plant.size() - 1, 600, 0));
}

TEST_CASE("a centred plant fills the field, with room for its flowers") {
  const Box bounds = bounds_of(grow::grow_lsystem({.axiom = "FF-F"}, center_bed()));
  CHECK(bounds.min == Point{275, 50});
  CHECK(bounds.max == Point{725, 950});

  const Plant flowering = grow::grow_lsystem({.axiom = "FFK(1)", .flower = "K"}, center_bed());
  CHECK(flowering.sites[0].size == Approx(300));
  CHECK(flowering.at(2).y == Approx(350));

  grow::Bed pot = center_bed();
  pot.container = {.shape = grow::EnclosureShape::circle, .center{400, 300}, .radius = 250};
  const Plant square = grow::grow_lsystem({.axiom = "F-F-F-F"}, pot);
  for (std::size_t i = 0; i < 5; ++i) CHECK(distance(square.at(i), {400, 300}) == Approx(200));
}

TEST_CASE("in other layouts each stem has its own plant, turned and sized") {
  grow::Bed bed{.layout{.type = grow::LayoutType::radial, .groups = 2, .stems = 4}};
  const Plant plant = grow::grow_lsystem({.axiom = "F", .size = 80}, bed);
  REQUIRE(plant.size() == 16);
  for (std::size_t stem = 0; stem < 8; ++stem) {
    const Point expected = heading_vector(90.0 * static_cast<double>(stem)) * 80;
    CHECK(distance(plant.at(2 * stem) + expected, plant.at(2 * stem + 1)) < 1e-9);
    CHECK(plant.traits[2 * stem + 1].group == stem / 4);
  }
  const Plant varied = grow::grow_lsystem({.axiom = "F(random(1,2))"}, bed);
  CHECK(segment_length(varied, 1) != Approx(segment_length(varied, 3)));

  bed.limits.segments = 7;
  CHECK_THROWS_WITH(grow::grow_lsystem({.axiom = "F"}, bed), mentions("7 segments"));
}

TEST_CASE("a drawing of no size stays finite") {
  const std::string axiom = GENERATE("", "X", "ff", "F(0)", "^F", "F(1e-320)");
  const Plant plant = grow::grow_lsystem({.axiom = axiom}, center_bed());
  REQUIRE(plant.size() > 0);
  for (const Node& node : plant.skeleton.nodes) {
    CHECK(distance({node.x, node.y}, {500, 500}) < 1e-6);
    CHECK(std::abs(node.z) <= 1e6);
  }
}

TEST_CASE("a drawing too large is refused") {
  CHECK_THROWS_WITH(drawn({.axiom = "F(1e7)"}), mentions("growth.step"));
  CHECK_THROWS_WITH(drawn({.axiom = "@(1e20)@(1e20)F"}), mentions("1e30"));
  CHECK_THROWS_WITH(drawn({.rules = {"F -> FF"}, .iterations = 23}), mentions("5000000 segments"));
}
