#include "batikroot/error.hpp"
#include "batikroot/presets.hpp"
#include "generate/fixture.hpp"
#include "jobs/picture_size.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

preset::Design at_size(const std::string& preset, const std::string& size) {
  return Recipe::load(preset, {{"output.size", size}}).data().design;
}

}  // namespace

TEST_CASE("a size gives exactly its pixels, and a recipe that replays, for every preset") {
  for (const BuiltIn& preset : built_in_presets()) {
    CAPTURE(preset.name);
    const Recipe recipe = Recipe::load(preset.name, {{"output.size", "1171x2533"}});
    const raster::Size size = jobs::picture_size(recipe.data().design);
    CHECK((size.width() == 1171 && size.height() == 2533));
    CHECK(recipe.warnings().empty());
    CHECK(Recipe::parse(recipe.to_json()).to_json() == recipe.to_json());
  }
}

TEST_CASE("a size may be written in several ways") {
  const std::string plain = Recipe::load("pot", {{"output.size", "30x20cm"}}).to_json();
  for (const char* size : {"30cmx20cm", "30 × 20 CM", "30,0*20cm"}) {
    CHECK(Recipe::load("pot", {{"output.size", size}}).to_json() == plain);
  }
  CHECK(jobs::picture_size(at_size("pot", "300pxX200px")).height() == 200);
  CHECK(jobs::picture_size(at_size("pot", "12x8in")).width() == 1800);
  for (const char* size : {"", "300", "300x", "0x5", "30cmx8in", "3.5x2", "3x2x1", "autoxauto"}) {
    CHECK_THROWS_WITH(at_size("pot", size), mentions("a width and a height in one unit"));
  }
  CHECK_THROWS_WITH(at_size("radial", "5000x10"), mentions("that shape is too long"));
}

TEST_CASE("the design's own shape changes nothing, and a width beside a size only scales it") {
  CHECK(Recipe::load("pot", {{"output.size", "300x400"}}).to_json() ==
        Recipe::load("pot", {{"output.width", "300"}}).to_json());
  CHECK(Recipe::load("akar", {{"output.size", "200x100cm"}, {"output.width", "80"}}).to_json() ==
        Recipe::load("akar", {{"output.size", "80x40"}}).to_json());
}

TEST_CASE("a design that covers its canvas gets more plants of the same size") {
  const preset::Design wide = at_size("radial", "300x100");
  CHECK((wide.canvas.width == 3000 && wide.canvas.height == 1000));
  CHECK(wide.layout.groups == 12);
  CHECK(at_size("akar", "100x200").dress.leading.at(1).count == Interval{2, 4});
  const preset::Design deep = at_size("single", "100x200");
  CHECK((deep.layout.count == 5 && deep.growth.fibrous.iterations == 168));
}

TEST_CASE("a figure stands in the middle, or side by side with its like") {
  const preset::Design one = at_size("pot", "100x100");
  CHECK(one.layout.points == Path{{600, 492}});
  CHECK(one.container.bounds().center().x == 600);

  const preset::Design two = at_size("medallion", "200x100");
  CHECK(two.layout.points == Path{{500, 500}, {1500, 500}});
  CHECK(two.container.depth({1500, 500}) == 455);
  std::array<int, 2> nodes{};
  for (const Node& node :
       grow_skeleton(Recipe::load("medallion", {{"output.size", "200x100"}})).nodes) {
    ++nodes.at(node.x < 1000 ? 0 : 1);
  }
  CHECK(std::min(nodes[0], nodes[1]) > 500);

  const preset::Design scarf = at_size("scarf", "100x300");
  CHECK(scarf.layout.points.size() == 12);
  CHECK(scarf.obstacles.at(0).depth({600, 3000}) > 170);
}

TEST_CASE("a long cloth that is stood on end has its head panel at the top") {
  CHECK(at_size("sarong", "100x200").dress.borders.at(2).edges == compose::Edges::top);
  CHECK(at_size("kain", "100x200").fields.at(2).shape.edges == compose::Edges::top);
  CHECK(at_size("kain", "300x100").fields.at(2).shape.edges == compose::Edges::left);
}
