#include "generate/fixture.hpp"
#include "jobs/drawing.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

Scene transposed(Scene scene) {
  std::swap(scene.canvas.width, scene.canvas.height);
  for (Vertex& vertex : scene.vertices) std::swap(vertex.x, vertex.y);
  return scene;
}

/// The share of the top edge whose ink is not that of the bottom edge which it meets.
double broken_share(const Scene& scene, bool shifted) {
  constexpr int samples = 4000;
  constexpr double inset = 1e-3;
  const std::vector<Ink> top = inks_along(scene, inset, samples);
  const std::vector<Ink> bottom = inks_along(scene, scene.canvas.height - inset, samples);
  int broken = 0;
  for (int at = 0; at < samples; ++at) {
    if (top[at] != bottom[(at + (shifted ? samples / 2 : 0)) % samples]) ++broken;
  }
  return 1.0 * broken / samples;
}

jobs::Drawing drawing_of(const std::string& repeat, const std::string& ground) {
  // No cell divides these sides, and neither side is a whole or even number of pixels.
  return {small_recipe({{"canvas.width", "311.3"},
                        {"canvas.height", "237"},
                        {"canvas.repeat", repeat},
                        {"background", R"({"type": ")" + ground + "\"}"},
                        {"cloth.cracks", "0.5"},
                        {"output.tiles", "2x2"}}),
          {}};
}

}  // namespace

TEST_CASE("every repeat joins, on every ground") {
  const std::string repeat = GENERATE("straight", "half-drop", "half-brick", "mirror");
  const std::string ground =
      GENERATE("plain", "dots", "kawung", "parang", "ukel", "truntum", "gringsing", "tanahan",
               "clouds", "parang-rusak", "kawung-bold", "ombak");
  CAPTURE(repeat, ground);
  jobs::Drawing drawing = drawing_of(repeat, ground);
  if (repeat != "mirror") {
    CHECK(broken_share(drawing.scene(), repeat == "half-brick") < 0.005);
    CHECK(broken_share(transposed(drawing.scene()), repeat == "half-drop") < 0.005);
  }
  const Image cloth = jobs::render(drawing, {});
  for (const bool upright : {true, false}) {
    const int seam = (upright ? cloth.width : cloth.height) / 2;
    double roughest = 0;
    for (int line = 1; line < seam; line += 2) {
      roughest = std::max(roughest, step_across(cloth, upright, line));
    }
    CAPTURE(upright);
    CHECK(step_across(cloth, upright, seam) <= 1.2 * roughest);
  }
}

TEST_CASE("the measure sees the seam of a design that does not repeat") {
  jobs::Drawing drawing = drawing_of("none", "dots");
  CHECK(broken_share(drawing.scene(), false) > 0.05);
  CHECK(generate(drawing.recipe(), {}).warnings.at(0).find("will not join") != std::string::npos);
}

TEST_CASE("leading motifs and shoots join across every repeat") {
  const auto [preset, repeat] =
      GENERATE(table<std::string, std::string>({{"akar", "half-drop"},
                                                {"semen", "straight"},
                                                {"semen", "half-brick"},
                                                {"buketan", "half-drop"}}));
  CAPTURE(preset, repeat);
  jobs::Drawing drawing(Recipe::load(preset, {{"canvas.repeat", repeat}}), {});
  CHECK(broken_share(drawing.scene(), repeat == "half-brick") < 0.005);
  CHECK(broken_share(transposed(drawing.scene()), repeat == "half-drop") < 0.005);
}

TEST_CASE("fields join across every repeat") {
  const std::string type = GENERATE("bands", "diamonds", "islands", "medallions", "halves");
  const std::string repeat = GENERATE("straight", "half-drop", "half-brick");
  const bool bordered = GENERATE(false, true);
  CAPTURE(type, repeat, bordered);
  const Recipe recipe = Recipe::parse(R"({
    "canvas": {"width": 411.3, "height": 337}, "cloth": {"drift": 6},
    "layout": {"type": "center"}, "growth": {"iterations": 8}, "background": {"type": "dots", "cell": 12},
    "division": {"size": 200, "warp": 1, "edge": "wavy", "seam": {"isen": [{"type": "beads"}]}},
    "fields": [{"width": 100, "bare": true, "background": {"type": "parang-rusak", "cell": 40}},
               {"width": 80}, {"width": 40, "bare": true, "inks": {"ground": "deep"}}]})",
                                      {{"division.type", type},
                                       {"canvas.repeat", repeat},
                                       {"fields.2.edges", bordered ? "top" : "none"}});
  jobs::Drawing drawing(recipe, {});
  CHECK(broken_share(drawing.scene(), repeat == "half-brick") < 0.005);
  CHECK(broken_share(transposed(drawing.scene()), repeat == "half-drop") < 0.005);
}
