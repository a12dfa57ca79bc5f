#include <set>

#include "batikroot/error.hpp"
#include "compose/figure/strand.hpp"
#include "compose/motif/fill.hpp"
#include "compose/motif/ornament.hpp"
#include "grow/enclosure.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::compose;

namespace {

Scene filled(const Placed& petal, IsenType type) {
  Painter painter({}, {}, Style::batik);
  Pen pen(painter, 1.6, 0);
  draw_isen(pen, Ribbon(petal_spine(petal)),
            Isen{.type = type, .span = {0, type == IsenType::rays ? 0.7 : 1}});
  return std::move(painter).finish();
}

}  // namespace

TEST_CASE("a petal has the area of its profile, however it bends") {
  const double bend = GENERATE(0, 90);
  const auto area = [&](double point) {
    const Part part{.belly = 0.5, .point = point};
    return std::abs(signed_area(Ribbon(petal_spine({&part, {}, 30, 300, 100, bend})).outline()));
  };
  // A parabola fills two thirds of its box, and half an ellipse a quarter of pi.
  CHECK(area(0.5) == Approx(300 * 100 * 2 / 3.0).epsilon(0.01));
  CHECK(area(0) == Approx(150 * 100 * (2 / 3.0 + pi / 4)).epsilon(0.01));
}

TEST_CASE("every filler stays inside its form, and a larger form gets more of the same marks") {
  const IsenType type =
      GENERATE(IsenType::cecek, IsenType::sawut, IsenType::galaran, IsenType::rays, IsenType::ukel,
               IsenType::sisik, IsenType::gringsing);
  CAPTURE(type);
  const Part part{.belly = 0.5};
  const Placed small{&part, {100, 500}, 0, 60, 30, 40};
  const Placed large{&part, {100, 500}, 0, 180, 90, 40};
  const grow::Enclosure inside{.shape = grow::EnclosureShape::polygon,
                               .points = Ribbon(petal_spine(large)).outline()};

  const Scene scene = filled(large, type);
  std::set<float> radii;
  for (const Vertex& vertex : scene.vertices) {
    REQUIRE(inside.depth({vertex.x, vertex.y}) > -0.01);
    radii.insert(vertex.radius);
  }
  const Scene lesser = filled(small, type);
  REQUIRE_FALSE(lesser.marks.empty());
  CHECK(scene.marks.size() > 2.5 * static_cast<double>(lesser.marks.size()));
  for (const Vertex& vertex : lesser.vertices) REQUIRE(radii.contains(vertex.radius));
  CHECK(filled({&part, {100, 500}, 0, 4, 1.5}, type).marks.empty());
}

TEST_CASE("cecek dots never touch") {
  const Part part{.belly = 0.66, .point = GENERATE(0.1, 0.4, 0.9)};
  const Scene scene =
      filled({&part, {100, 500}, 0, 48, GENERATE(14.0, 19.0, 28.0)}, IsenType::cecek);
  double least = Box::far;
  for (std::size_t i = 0; i < scene.vertices.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Vertex& a = scene.vertices[i];
      const Vertex& b = scene.vertices[j];
      least = std::min(least, distance({a.x, a.y}, {b.x, b.y}) - a.radius - b.radius);
    }
  }
  CHECK(least > 0);
  CHECK(least < 2);
}

TEST_CASE("motifs are chosen by size and then by weight") {
  const std::vector<Motif> motifs{
      {.sizes = {0, 10}}, {.sizes = {20, 50}, .weight = 3}, {.sizes = {20, 50}}};
  double heavy = 0;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    REQUIRE(choose_ornament(motifs, 12, Random(seed)).motif == motifs.data());
    heavy += choose_ornament(motifs, 30, Random(seed)).motif == &motifs[1] ? 1 : 0;
  }
  CHECK(heavy / 2000 == Approx(0.75).margin(0.04));
}

TEST_CASE("a root is as wide as the length that it feeds says") {
  grow::Plant plant{.smooth = false};
  plant.add({0, 0}, {});
  plant.add({12, 0, 0, 0}, {});
  plant.add({12, 12, 0, 1}, {});
  plant.add({48, 0, 0, 1}, {});
  const auto strands = strands_of(plant, {.width = {1, 100}, .thickness = 2, .power = 0.5});
  REQUIRE(strands.size() == 2);
  CHECK(strands[0].knots[1].half == Approx((1 + 2 * std::sqrt(4.0)) / 2));
  CHECK(strands[0].knots.back().half == 0.5);
}

TEST_CASE("the painter refuses the mark after the limit") {
  Painter painter({}, {{.marks = 3}}, Style::batik);
  for (int i = 0; i < 3; ++i) painter.dot({500, 500}, 1, Ink::line);
  CHECK_THROWS_AS(painter.dot({500, 500}, 1, Ink::line), InputError);
}

TEST_CASE("marks keep their role, in the outline style too") {
  Painter painter({}, {}, GENERATE(Style::batik, Style::outline));
  Pen pen(painter, 1.6, 0);
  const Motif motif{.parts = {{.isen = {{IsenType::vein}}}}};
  const Ornament leaf{{{500, 500}, 90, 60}, &motif};
  draw_halo(pen, leaf, 3);
  draw_ornament(pen, leaf);
  std::vector<Role> roles;
  for (const Mark& mark : std::move(painter).finish().marks) roles.push_back(mark.role);
  CHECK(roles == std::vector{Role::clearing, Role::dye, Role::isen, Role::contour});
}
