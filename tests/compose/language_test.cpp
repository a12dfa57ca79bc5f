#include <set>

#include "batikroot/presets.hpp"
#include "compose/grown.hpp"
#include "compose/motif/fill.hpp"
#include "scene/top_inks.hpp"

namespace {

Motif motif_from(const std::string& json) {
  return Recipe::parse(R"({"seeds": {"motifs": [)" + json + "]}}")
      .data()
      .design.dress.seeds.motifs.at(0);
}

Motif motif_of_parts(const std::string& parts) {
  return motif_from(R"({"parts": [)" + parts + "]}");
}

/// Upright at (500, 500), 100 in size.
Ornament upright_copy(const Motif& motif, std::uint64_t seed = 1) {
  Ornament ornament = choose_ornament(std::span(&motif, 1), 100, Random(seed));
  ornament.origin = {500, 500};
  ornament.flipped = false;
  return ornament;
}

std::vector<Surface> shapes_of(const Motif& motif, std::uint64_t seed = 1) {
  const Ornament ornament = upright_copy(motif, seed);
  std::vector<Surface> shapes;
  for (const Placed& form : forms_of(ornament))
    shapes.push_back(surface_of(form, warp_of(ornament), 1));
  return shapes;
}

double area_of_part(const std::string& part) {
  const std::vector<Surface> shapes = shapes_of(motif_of_parts(part));
  double area = 0;
  for (const Path& ring : shapes.at(0).region.rings) area += signed_area(ring);
  return std::abs(area);
}

Scene drawn_alone(const Ornament& ornament, double hand = 0) {
  Painter painter({}, {}, Style::batik);
  Pen pen(painter, 1.6, hand);
  draw_ornament(pen, ornament);
  return std::move(painter).finish();
}

Scene isen_on(const Surface& surface, const Isen& isen) {
  Painter painter({}, {}, Style::batik);
  Pen pen(painter, 1.6, 0);
  draw_isen(pen, surface, std::span(&isen, 1));
  return std::move(painter).finish();
}

Surface washer_form(double radius) {
  Region region;
  region.add_piece(circle({500, 500}, radius));
  region.add_hole(circle({500, 500}, radius / 3));
  const Box box = region.bounds();
  return {region, {{box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}, box.min}, 2}};
}

}  // namespace

TEST_CASE("free forms have the areas of their shapes") {
  CHECK(area_of_part(R"({"form": "oval", "length": 1, "width": 0.5})") ==
        Approx(pi * 50 * 25).epsilon(0.002));
  CHECK(area_of_part(R"({"form": "ribbon", "profile": [[0, 1], [1, 0]], "bend": 70})") ==
        Approx(100 * 40 / 2).epsilon(0.01));
  CHECK(
      area_of_part(
          R"({"form": "ribbon", "profile": [[0, 1]], "width": 0.1, "spines": [[0, 0], [0.3, 0.4]]})") ==
      Approx(50 * 10).epsilon(0.01));
  CHECK(area_of_part(R"({"form": "contour", "points": [
      [[0, 0], [0, 0], [2, 0], [2, 0], [0, 1], [0, 1]],
      [[0.1, 0.1], [0.1, 0.1], [0.5, 0.1], [0.5, 0.1], [0.1, 0.4], [0.1, 0.4]]]})") ==
        Approx(200 * 100 / 2 - 40 * 30 / 2));
}

TEST_CASE("teeth bite into one edge alone, and a larger form gets more of them") {
  const std::string teeth = GENERATE("flame", "ruffled");
  const auto notches = [&](const std::string& length) {
    const Motif motif = motif_of_parts(
        R"({"form": "ribbon", "profile": [[0, 1]], "lobe_depth": 0.5, "tooth": 16, "left": ")" +
        teeth + R"(", "length": )" + length + "}");
    const Path ring = shapes_of(motif).at(0).region.rings.at(0);
    int count = 0;
    for (std::size_t i = 1; i < ring.size(); ++i) {
      REQUIRE((ring[i].x == Approx(520) || (ring[i].x >= 480 && ring[i].x <= 490.001)));
      count += ring[i - 1].x < 485 && ring[i].x >= 485 && ring[i].x < 500 ? 1 : 0;
    }
    return count;
  };
  CHECK(notches("1") == 5);
  CHECK(notches("3") >= 14);
}

TEST_CASE("a fan passes through its key spines") {
  const auto shapes = shapes_of(motif_of_parts(R"({"form": "ribbon", "count": 5,
      "spines": [[[0, 0], [1, 0]], [[0, 0], [1, 1]], [[0, 0], [0, 1]]]})"));
  REQUIRE(shapes.size() == 5);
  CHECK(distance(shapes[0].mesh.at(1, 0), {600, 500}) < 1e-6);
  CHECK(distance(shapes[2].mesh.at(1, 0), {600, 400}) < 1e-6);
  CHECK(distance(shapes[4].mesh.at(1, 0), {500, 400}) < 1e-6);
}

TEST_CASE("groups move, turn and scale what they hold, and a pair is a reflection") {
  const auto shapes = shapes_of(
      motif_of_parts(R"({"form": "group", "mirror": "pair", "at": [1, 0], "turn": -90, "scale": 0.5,
      "parts": [{"form": "group", "at": [0, 1], "scale": 0.5, "parts": [{"form": "ribbon", "spines": [[0, 0], [1, 1]]}]}]})"));
  REQUIRE(shapes.size() == 2);
  CHECK(distance(shapes[0].mesh.at(0, 0), {650, 500}) < 1e-6);
  CHECK(distance(shapes[0].mesh.at(1, 0), {675, 525}) < 1e-6);
  for (const double v : {-1, 1}) {
    const Point right = shapes[0].mesh.at(0.4, v);
    CHECK(distance(shapes[1].mesh.at(0.4, v), {1000 - right.x, right.y}) < 1e-6);
  }
}

TEST_CASE("each copy draws from the whole of a range, and a choice takes one part") {
  const Motif motif = motif_of_parts(R"({"form": "group", "choose": true, "parts": [
      {"form": "ribbon", "count": [2, 4], "length": [1, 2]}, {"form": "oval", "count": 9}]})");
  std::set<std::size_t> counts;
  std::set<double> lengths;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const std::vector<Placed> forms = forms_of(upright_copy(motif, seed));
    counts.insert(forms.size());
    lengths.insert(forms.front().length);
  }
  CHECK(counts == std::set<std::size_t>{2, 3, 4, 9});
  CHECK(lengths.size() > 15);
  CHECK(*lengths.begin() >= 100);
  CHECK(*lengths.rbegin() <= 200);
}

TEST_CASE("in a ring seen aslant the lowest form is the largest, and is drawn last") {
  const Motif motif = motif_of_parts(R"({"form": "blade", "count": 4, "aslant": 0.25})");
  const std::vector<Placed> forms = forms_of(upright_copy(motif));
  CHECK(forms.front().length == Approx(75));
  CHECK(forms.back().length == Approx(125));
  CHECK(forms.back().heading == 270);
}

TEST_CASE("a warp makes each copy lopsided in its own way, and leaves the pen alone") {
  const Motif motif = motif_from(
      R"({"warp": 1.5, "parts": [{"form": "oval", "length": 2, "width": 2, "isen": [{"type": "stitch", "depth": 3}]}]})");
  const Scene first = drawn_alone(upright_copy(motif, 1));
  CHECK(hash_of(first) != hash_of(drawn_alone(upright_copy(motif, 2))));
  std::set<float> radii;
  std::set<double> reaches;
  for (const Mark& mark : first.marks) {
    if (mark.shape != Shape::dot) continue;
    radii.insert(first.vertices[mark.first].radius);
    reaches.insert(distance(place_of(first.vertices[mark.first]), {500, 500}));
  }
  CHECK(radii.size() == 1);
  CHECK(*reaches.rbegin() - *reaches.begin() > 8);
}

TEST_CASE("every fitted filler keeps inside a form with a hole, with one size of pen") {
  const IsenType type = GENERATE(IsenType::lining, IsenType::stitch, IsenType::comb,
                                 IsenType::barbs, IsenType::fronds, IsenType::strokes,
                                 IsenType::speckle, IsenType::string, IsenType::scales);
  CAPTURE(type);
  const Isen isen{
      .type = type, .depth = {1, type == IsenType::comb ? 4 : Isen::deepest}, .pitch = 4};
  const auto widest_mark = [&](double radius) {
    const Scene scene = isen_on(washer_form(radius), isen);
    REQUIRE_FALSE(scene.marks.empty());
    float widest = 0;
    for (const Vertex vertex : scene.vertices) {
      const double out = distance(place_of(vertex), {500, 500});
      REQUIRE((out > radius / 3 + 1 && out < radius - 1));
      widest = std::max(widest, vertex.radius);
    }
    return widest;
  };
  CHECK(widest_mark(40) == Approx(widest_mark(120)).epsilon(0.05));
}

TEST_CASE("a row of stitches lies at its depth and its pitch, in widths of the pen") {
  const Scene scene =
      isen_on(washer_form(90), {.type = IsenType::stitch, .depth = {5, 5}, .pitch = 2.5});
  for (const Vertex dot : scene.vertices) {
    const double out = distance(place_of(dot), {500, 500});
    REQUIRE((out == Approx(90 - 8).margin(0.3) || out == Approx(30 + 8).margin(0.3)));
  }
  CHECK(static_cast<double>(scene.marks.size()) == Approx(2 * pi * (82 + 38) / 4).margin(2));
}

TEST_CASE("a dye covers its depths from one edge, and a drop lies in its span") {
  const Motif motif =
      motif_of_parts(R"({"form": "ribbon", "profile": [[0, 1]], "width": 0.6, "isen": [
      {"type": "dye", "ink": "accent", "edge": "left", "depth": [5, 10]},
      {"type": "drop", "ink": "leaf", "span": [0.5, 0.9], "across": [-1, 0], "size": 0.5}]})");
  const Path places{{474, 470}, {482, 470}, {490, 470}, {518, 470}, {515, 438}, {540, 470}};
  CHECK(top_inks(drawn_alone(upright_copy(motif)), places) ==
        std::vector{Ink::primary, Ink::accent, Ink::primary, Ink::primary, Ink::leaf, Ink::ground});
}

TEST_CASE("old fillers fit free forms, and fitted ones fit petals") {
  const std::string part = GENERATE(R"({"form": "ribbon", "isen": [{"type": "sisik"}]})",
                                    R"({"isen": [{"type": "scales", "pitch": 4}]})");
  const Motif motif = motif_of_parts(part);
  CHECK(std::ranges::count(drawn_alone(upright_copy(motif)).marks, Role::isen, &Mark::role) > 25);
}

TEST_CASE("the footprint of each free motif covers it closely, and no two copies are alike") {
  for (const BuiltIn& entry : built_in_motifs()) {
    const Motif motif = motif_from("\"" + entry.name + "\"");
    const Ornament ornament = upright_copy(motif);
    if (ornament.body.empty()) continue;
    INFO(entry.name);
    const std::vector<Capsule> discs = footprint_of(ornament);
    const Scene scene = drawn_alone(ornament);
    for (std::size_t i = 0; i < scene.vertices.size(); i += 23) {
      const auto covers = [&](const Capsule& disc) {
        return disc.within(place_of(scene.vertices[i]), 12);
      };
      REQUIRE(std::ranges::any_of(discs, covers));
    }
    CHECK(hash_of(scene) != hash_of(drawn_alone(upright_copy(motif, 2))));
  }
}

TEST_CASE("wax pools where a contour starts and where it turns back") {
  Path hairpin = resampled(Path{{100, 100}, {300, 100}}, 101);
  for (int x = 298; x >= 100; x -= 2) hairpin.push_back({1.0 * x, 100 + (300 - x) / 10.0});
  const auto mean_half = [&](double pooling, std::size_t at) {
    double sum = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      Painter painter({}, {}, Style::batik);
      Pen pen(painter, 2, 0, pooling);
      pen.start(Random(seed));
      std::vector<Knot> knots;
      for (const Point p : hairpin) knots.push_back({p, 1});
      pen.pool(knots);
      sum += knots[at].half;
    }
    return sum / 200;
  };
  CHECK(mean_half(0, 0) == 1);
  CHECK(mean_half(1, 50) == Approx(0.9).margin(0.1));
  CHECK(mean_half(1, 0) > 1.5);
  CHECK(mean_half(1, 100) > 1.5);
}
