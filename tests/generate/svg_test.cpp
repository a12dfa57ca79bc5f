#include "encode/svg.hpp"
#include "core/output_file.hpp"
#include "generate/fixture.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

Image through_rsvg(const support::Workplace& place, int width, int height) {
  const auto outcome = place.shell("xmllint --noout a.svg && rsvg-convert a.svg -w " +
                                   std::to_string(width) + " -h " + std::to_string(height));
  CHECK(outcome.err.empty());
  return decoded(outcome.out);
}

std::string write_svg(const support::Workplace& place, const Scene& scene, int columns = 1,
                      int rows = 1) {
  OutputFile file(place.path("a.svg"));
  encode::write_svg(scene, motley_palette(), {scene.canvas.box().max, columns, rows, "test", "{}"},
                    file);
  file.commit();
  return place.read("a.svg");
}

std::size_t count_of(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (auto at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

}  // namespace

TEST_CASE("an SVG looks like the PNG of the same design") {
  const std::string repeat = GENERATE("straight", "half-drop", "half-brick", "mirror");
  const support::Workplace place;
  const Recipe recipe = small_recipe({{"canvas.repeat", repeat},
                                      {"background", R"({"type": "kawung"})"},
                                      {"output.width", "450"},
                                      {"output.tiles", repeat == "straight" ? "1x1" : "2x2"}});
  const Report report = generate(recipe, {{place.path("a.svg"), place.path("a.png")}});
  const Difference difference(through_rsvg(place, report.width, report.height),
                              decoded(place.read("a.png")));
  CAPTURE(repeat);
  CHECK(difference.mean < 1.5);
  CHECK(report.warnings.empty());
}

TEST_CASE("an SVG keeps the holes, fitted dyes and pooled lines of free forms") {
  const support::Workplace place;
  const Recipe recipe =
      Recipe::load_motif(GENERATE("ribbon-bow", "meru"), {{"output.width", "600"}});
  const Report report = generate(recipe, {{place.path("a.svg"), place.path("a.png")}});
  const Difference difference(through_rsvg(place, report.width, report.height),
                              decoded(place.read("a.png")));
  CHECK(difference.mean < 1.5);
}

TEST_CASE("rims and merged paths keep the shape and order of awkward marks") {
  const support::Workplace place;
  const Scene scene = jumble({200, 200}, 240, 40, GENERATE(1, 2));
  write_svg(place, scene);
  const Difference difference(through_rsvg(place, 1000, 1000), drawn(scene, {1000, 1000}));
  CHECK(difference.mean < 0.3);
  CHECK(difference.largest < 128);
}

TEST_CASE("no hairline shows where tiles meet between pixels") {
  const support::Workplace place;
  Scene scene{.canvas = {100, 80,
                         GENERATE(Repeat::straight, Repeat::half_drop, Repeat::half_brick,
                                  Repeat::mirror)}};
  add_mark(scene, Shape::dot, {{50, 40, 90}});
  write_svg(place, scene, 3, 3);
  CHECK(std::ranges::min(through_rsvg(place, 250, 200).rgb) >= 254);
}

TEST_CASE("marks of one ink share a path where order allows") {
  const support::Workplace place;
  Scene scene{.canvas = {1000, 1000}};
  for (int flower = 0; flower < 10; ++flower) {
    add_mark(scene, Shape::dot, {vertex_at({100.0 * flower, 50}, 20)}, Ink::primary);
    add_mark(scene, Shape::dot, {vertex_at({100.0 * flower, 50}, 10)}, Ink::accent);
  }
  CHECK(count_of(write_svg(place, scene), "<path") == 2);
  add_mark(scene, Shape::dot, {{100, 50, 5}}, Ink::primary);
  CHECK(count_of(write_svg(place, scene), "<path") == 3);
}

TEST_CASE("a long stroke is split into paths that Illustrator can hold") {
  const support::Workplace place;
  Scene scene{.canvas = {1000, 1000}};
  std::vector<Vertex> spiral;
  spiral.reserve(40'000);
  for (int step = 0; step < 40'000; ++step) {
    spiral.push_back(vertex_at(Point{500, 500} + heading_vector(step / 4.0) * (50 + step / 100.0),
                               1 + step / 2e4));
  }
  add_mark(scene, Shape::stroke, spiral);
  CHECK(count_of(write_svg(place, scene), "<path") > 2 * spiral.size() / 32'000);
  CHECK(Difference(through_rsvg(place, 500, 500), drawn(scene, {500, 500})).mean < 1.5);
}

TEST_CASE("an SVG has its physical size, named layers and its recipe") {
  const support::Workplace place;
  const Recipe recipe = small_recipe({{"output.width", "30cm"},
                                      {"output.tiles", "2x1"},
                                      {"cloth.weave", "0.5"},
                                      {"description", "<a> & ]]> --> \xef\xbf\xbf"}});
  const Report report = generate(recipe, {{place.path("a.svg")}});
  CHECK_THAT(place.read("a.svg").substr(0, 400),
             mentions(R"(width="600mm" height="240mm" viewBox="0 0 600 240")"));
  CHECK(count_of(place.read("a.svg"), R"(inkscape:groupmode="layer" inkscape:label="roots")") == 1);
  CHECK(place.shell("xmllint --noout a.svg").status == 0);
  CHECK(Recipe::load(place.path("a.svg")).to_json() == recipe.to_json());
  CHECK_THAT(report.warnings.at(0), mentions("leaves out dye and weave"));
  CHECK(report.pixel_hash.empty());
}

TEST_CASE("one line is one subpath") {
  const support::Workplace place;
  const auto subpaths = [&](const Recipe& recipe) {
    generate(recipe, {{place.path("a.svg")}});
    return std::stoi(place.shell("grep -o ' d=\"[^\"]*' a.svg | tr -cd m | wc -c").out);
  };
  CHECK(subpaths(Recipe::load("hilbert", {{"output.style", "skeleton"}})) == 1);
  CHECK(subpaths(Recipe::load("hilbert")) == 1);
  // Fibrous stems grow side by side, so the segments of one are not drawn in a row.
  CHECK(subpaths(Recipe::parse(
            R"({"growth": {"split_percent": 0, "iterations": 4}, "output": {"style": "skeleton"},
                                   "layout": {"type": "center", "tuft": 5}})")) == 5);
}
