#include "core/contract.hpp"

#include "core/random.hpp"
#include "grow/plant.hpp"
#include "scene/scene.hpp"
#include "support/catch.hpp"

using namespace batikroot;

TEST_CASE("contracts are checked in the tests") {
  INFO("set BATIKROOT_CONTRACTS=1, as ctest does");
  REQUIRE(checks_contracts);
  CHECK_THROWS_WITH(Random(1).index(0), mentions("random.hpp") && mentions("count > 0"));
  CHECK_THROWS_AS(floor_to_int(3e9), std::logic_error);
}

TEST_CASE("an unsound plant or scene is noticed") {
  grow::Plant plant;
  plant.add({}, {.birth = 1});
  plant.add({.parent = 0, .state = NodeState::alive}, {.birth = 2});
  CHECK(is_sound(plant));
  plant.traits[1].birth = 0;
  CHECK_FALSE(is_sound(plant));

  Scene scene{.marks = {{0, 2, Shape::stroke}}, .vertices = {{}, {}}};
  CHECK(is_sound(scene));
  scene.marks[0].shape = Shape::fill;
  CHECK_FALSE(is_sound(scene));
}
