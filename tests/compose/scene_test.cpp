#include <set>

#include "compose/grown.hpp"
#include "support/supersample.hpp"

using namespace batikroot;
using namespace batikroot::compose;

namespace {

std::vector<Vertex> vertices_in(const Scene& scene, const std::string& layer) {
  const auto found = std::ranges::find(scene.layers, layer, &Layer::name);
  REQUIRE(found != scene.layers.end());
  const auto first = scene.marks[found->first_mark].first;
  const auto end = found + 1 == scene.layers.end() ? scene.vertices.size()
                                                   : scene.marks[(found + 1)->first_mark].first;
  return {scene.vertices.data() + first, scene.vertices.data() + end};
}

/// WCAG's contrast ratio.
double contrast(Color a, Color b) {
  const auto luminance = [](Color c) {
    const auto linear = [](double v) { return std::pow((v / 255 + 0.055) / 1.055, 2.4); };
    return 0.2126 * linear(c.red) + 0.7152 * linear(c.green) + 0.0722 * linear(c.blue) + 0.05;
  };
  return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
}

}  // namespace

TEST_CASE("each dead node has a flower on it, and each place a seed") {
  const Grown grown{Recipe::load("paper-radial")};
  const Figure figure = grown.figure();
  CHECK(figure.seeds.size() == 6);
  auto flower = figure.flowers.begin();
  for (const Node& node : grown.plant.skeleton.nodes) {
    if (node.state != NodeState::dead) continue;
    REQUIRE(flower != figure.flowers.end());
    REQUIRE(flower->origin == Point{node.x, node.y});
    REQUIRE(flower->size >= 11);
    ++flower;
  }
  CHECK(flower == figure.flowers.end());
}

TEST_CASE("in each palette the lines and fillers show") {
  for (const char* name : {"sogan", "indigo", "coastal", "yogyakarta", "lasem", "madura",
                           "pekalongan", "kelengan", "hutan", "kunyit", "plate"}) {
    CAPTURE(name);
    const Palette palette = Recipe::parse("{}", {{"palette", name}}).data().design.palette;
    CHECK(contrast(palette[Ink::line], palette[Ink::ground]) > 2.5);
    CHECK(contrast(palette[Ink::pattern], palette[Ink::ground]) > 1.5);
    for (const Ink dye : {Ink::primary, Ink::secondary, Ink::accent, Ink::leaf, Ink::deep}) {
      CHECK(contrast(palette[Ink::light], palette[dye]) > 2);
    }
  }
}

TEST_CASE("scattered grounds stop short of the roots") {
  const Grown grown{Recipe::parse(
      R"({"canvas": {"width": 300, "height": 300}, "layout": {"groups": 1, "margin": 100},
          "growth": {"iterations": 8}, "cloth": {"hand": 0}, "background": {"gap": 6}})",
      {{"background.type", GENERATE("dots", "ukel", "truntum")}})};
  const Figure figure = grown.figure();
  double least = Box::far;
  for (const Vertex& vertex : vertices_in(grown.scene(), "background")) {
    for (const Strand& root : figure.roots) {
      for (const Knot& knot : root.knots) {
        least = std::min(least, distance({vertex.x, vertex.y}, knot.at) - knot.half);
      }
    }
  }
  CHECK(least > 3.5);
  CHECK(least < 9);
}

TEST_CASE("a ground is as dense along the joins as anywhere") {
  const char* const ground = GENERATE("dots", "ukel", "truntum", "gringsing", "kawung", "parang");
  const char* const repeat = GENERATE("straight", "half-drop", "half-brick", "mirror");
  CAPTURE(ground, repeat);
  const Grown grown{Recipe::parse(R"({"growth": {"iterations": 0}, "seeds": {"motifs": []}})",
                                  {{"background.type", ground}, {"canvas.repeat", repeat}})};
  constexpr double strip = 3;
  double in_strip = 0;
  double in_all = 0;
  for (const Vertex& vertex : vertices_in(grown.scene(), "background")) {
    const double depth = grown.bed.canvas.box().depth({vertex.x, vertex.y});
    in_all += depth >= 0 ? 1 : 0;
    in_strip += depth >= 0 && depth < strip ? 1 : 0;
  }
  CHECK(in_strip / in_all > 0.8 * 4 * strip / 1000);
}

// By what is drawn, and not by the footprints that placed them.
TEST_CASE("leaves cover neither each other nor a flower") {
  const Grown grown{Recipe::load("vine", {{"canvas.repeat", "none"}})};
  const Figure figure = grown.figure();
  REQUIRE(figure.leaves.size() > 100);
  Painter painter(grown.bed.canvas, {}, Style::batik);
  Pen pen(painter, grown.design.dress.pen, grown.design.dress.hand);
  for (const auto* ornaments : {&figure.flowers, &figure.leaves}) {
    for (const Ornament& ornament : *ornaments) {
      painter.begin_layer(ornaments == &figure.leaves ? "leaf" : "flower");
      draw_ornament(pen, ornament);
    }
  }
  const Scene all = std::move(painter).finish();

  constexpr int samples = 1000;
  int covered = 0;
  int covered_twice = 0;
  for (double y = 5; y < 1000; y += 20) {
    std::vector<bool> taken(samples);
    for (std::size_t i = 0; i < all.layers.size(); ++i) {
      const std::size_t end =
          i + 1 < all.layers.size() ? all.layers[i + 1].first_mark : all.marks.size();
      const std::span marks(all.marks.data() + all.layers[i].first_mark, all.marks.data() + end);
      const bool leaf = all.layers[i].name == "leaf";
      for (const int x : test::samples_under(all, marks, y, samples)) {
        covered += leaf ? 1 : 0;
        covered_twice += leaf && taken[x] ? 1 : 0;
        taken[x] = true;
      }
    }
  }
  CAPTURE(covered, covered_twice);
  CHECK(covered > 3000);
  CHECK(covered_twice < covered / 200);
}

TEST_CASE("the hand alone makes dots differ") {
  const auto sizes = [](const char* hand) {
    const Grown grown{Recipe::parse(R"({"background": {"type": "dots"}})", {{"cloth.hand", hand}})};
    std::set<float> radii;
    for (const Vertex& dot : vertices_in(grown.scene(), "background")) radii.insert(dot.radius);
    return radii.size();
  };
  CHECK(sizes("0") == 1);
  CHECK(sizes("0.5") > 1000);
}

TEST_CASE("an outline has only wax and bare cloth, and a skeleton one mark a segment") {
  std::set<Ink> inks;
  for (const Mark& mark : Grown{Recipe::load("sarong")}.scene(Style::outline).marks) {
    inks.insert(mark.ink);
    if (mark.shape == Shape::fill) REQUIRE(mark.ink == Ink::ground);
  }
  CHECK(inks == std::set{Ink::ground, Ink::line});

  const Grown small{Recipe::parse(R"({"layout": {"type": "center"}})")};
  CHECK(small.scene(Style::skeleton).marks.size() == grow::count_segments(small.plant.skeleton));
}

TEST_CASE("roots stay inside the borders, and cross the edges that have none") {
  const Grown grown{
      Recipe::load("radial", {{"borders", R"([{"edges": "top-bottom", "width": 90}])"}})};
  Box reach;
  for (std::size_t i = 0; i < grown.plant.size(); ++i) reach.include(grown.plant.at(i));
  CHECK(reach.min.y > 90);
  CHECK(reach.max.y < 910);
  CHECK(reach.width() > 1000);
}

TEST_CASE("cracks end on each other and do not cross") {
  const Grown grown{
      Recipe::parse(R"({"canvas": {"width": 400, "height": 400}, "cloth": {"cracks": 1}})")};
  const Scene scene = grown.scene();
  REQUIRE(scene.layers.back().name == "cracks");
  std::vector<Capsule> older;
  int junctions = 0;
  for (std::size_t i = scene.layers.back().first_mark; i < scene.marks.size(); ++i) {
    Path crack;
    for (const Vertex& vertex : scene.vertices_of(scene.marks[i]))
      crack.push_back({vertex.x, vertex.y});
    int crossings = 0;
    for (const Capsule& other : older) {
      junctions += other.within(crack.front(), 0.01) || other.within(crack.back(), 0.01) ? 1 : 0;
      for (std::size_t k = 2; k + 1 < crack.size(); ++k) {
        crossings += segments_cross(crack[k - 1], crack[k], other.a, other.b) ? 1 : 0;
      }
    }
    REQUIRE(crossings == 0);
    for (std::size_t k = 1; k < crack.size(); ++k) older.push_back({crack[k - 1], crack[k]});
  }
  CHECK(junctions > 40);
}
