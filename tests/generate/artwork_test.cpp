// A user's SVG file as a motif and as a wall.
#include "generate/fixture.hpp"
#include "preset/design.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

std::string drawing_of(const std::string& shapes) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 200">)" + shapes + "</svg>";
}

/// Its arm is at the top left.
const std::string flag_drawing = drawing_of(R"(<path d="M0 0H100V100H60V40H0Z"/>)");

/// A frame 100 wide with a hole 50 wide, and a bar 30 wide that stands 20 to its right.
const std::string frame_and_bar = drawing_of(
    R"(<path fill-rule="evenodd" d="M0 0H100V100H0ZM25 25H75V75H25ZM120 0H150V100H120Z"/>)");

Recipe load_beside(const support::Workplace& place, const std::string& drawing,
                   const std::string& json) {
  place.write("art/my logo.svg", drawing);
  place.write("art/preset.json", json);
  return Recipe::load(place.path("art/preset.json").string());
}

Image mask_of_motif(const std::string& drawing, const std::string& members) {
  const support::Workplace place;
  return render(load_beside(place, drawing,
                            R"({"canvas": {"width": 200, "height": 200}, "layout": {"type": "none"},
    "cloth": {"hand": 0}, "output": {"style": "mask"},
    "leading": {"size": 70.71, "points": [[100, 100]], "facing": "left",
                "motifs": {"file": "my logo.svg")" +
                                members + "}}}"));
}

double dark_area(const Image& mask) {
  double area = 0;
  for (const std::uint8_t level : mask.rgb) area += (1 - level / 255.0) / 3;
  return area;
}

}  // namespace

TEST_CASE("an SVG motif fits its radius, stands upright, and is reflected only if it may be") {
  const Image plain = mask_of_motif(flag_drawing, "");
  CHECK(dark_area(plain) == Approx(6400).epsilon(0.01));
  CHECK(red_at(plain, 65, 70) == 0);
  CHECK(red_at(plain, 65, 135) == 255);
  CHECK(red_at(plain, 135, 135) == 0);
  const Image flipped = mask_of_motif(flag_drawing, R"(, "flips": true)");
  CHECK(red_at(flipped, 65, 135) == 0);
  CHECK(red_at(flipped, 135, 135) == 255);
}

TEST_CASE("an SVG motif keeps its holes and its pieces") {
  const double scale = 70.71 / std::hypot(75, 50);
  CHECK(dark_area(mask_of_motif(frame_and_bar, "")) ==
        Approx((7500 + 3000) * scale * scale).epsilon(0.01));
}

TEST_CASE("an SVG's colours go to inks by hue, unless inks are given") {
  const std::string tricolour = drawing_of(R"(<path fill="#00c" d="M0 0H50V50H0Z"/>
    <path fill="#0a0" d="M50 0H80V50H50Z"/><path fill="#c00" d="M80 0H100V50H80Z"/>)");
  const auto fills = [&](const std::string& motif) {
    const support::Workplace place;
    const Recipe recipe =
        load_beside(place, tricolour, R"({"seeds": {"motifs": [)" + motif + "]}}");
    std::vector<Ink> inks;
    for (const compose::Part& part :
         std::span(recipe.data().design.dress.seeds.motifs.at(0).parts).subspan(1))
      inks.push_back(part.fill);
    return inks;
  };
  CHECK(fills(R"("my logo.svg")") == std::vector{Ink::accent, Ink::leaf, Ink::primary});
  CHECK(fills(R"({"file": "my logo.svg", "inks": "leaf"})") ==
        std::vector{Ink::leaf, Ink::primary, Ink::accent});
}

TEST_CASE("an SVG leaf stands on its base") {
  const support::Workplace place;
  const Recipe recipe =
      load_beside(place, flag_drawing, R"({"leaves": {"motifs": "my logo.svg", "percent": 9}})");
  const Box bounds =
      bounds_of(recipe.data().design.dress.leaves.motifs.at(0).parts.at(0).rings.at(0));
  CHECK(bounds.min.y == Approx(0).margin(1e-3));
  CHECK(bounds.max.y == Approx(1).margin(1e-3));
}

TEST_CASE("roots fill each piece of an SVG container and stay out of its hole") {
  const support::Workplace place;
  const Recipe recipe = load_beside(place, frame_and_bar, R"({"base": "radial", "layout.groups": 1,
    "growth.container": {"shape": "svg", "file": "my logo.svg", "center": [500, 400], "size": [600, 900]}})");
  const Box frame{{200, 200}, {600, 600}};
  const Box hole{{300, 300}, {500, 500}};
  const Box bar{{680, 200}, {800, 600}};
  const grow::Enclosure& wall = recipe.data().design.container;
  CHECK(wall.depth({250, 400}) == Approx(50).margin(1.5));
  CHECK(wall.depth({400, 330}) == Approx(-30).margin(1.5));
  CHECK(wall.depth({400, -500}) < -400);
  CHECK(wall.cuts({590, 400}, {690, 400}));
  CHECK_FALSE(wall.cuts({210, 210}, {590, 290}));
  CHECK(wall.offset(10).size() == 3);
  CHECK(wall.offset(45).size() == 2);

  int in_frame = 0;
  int in_bar = 0;
  for (const Node& node : grow_skeleton(recipe).nodes) {
    const Point at{node.x, node.y};
    const bool on_frame = frame.contains(at) && !hole.grown(-1).contains(at);
    REQUIRE((on_frame || bar.contains(at)));
    ++(on_frame ? in_frame : in_bar);
  }
  CHECK(in_frame > 100);
  CHECK(in_bar > 30);
}

TEST_CASE("an SVG obstacle is fitted to the canvas, and roots keep out of it") {
  const support::Workplace place;
  const Recipe recipe = load_beside(
      place, flag_drawing, R"({"base": "radial", "growth.obstacles": {"file": "my logo.svg"}})");
  const Box arm = Box{{150, 150}, {850, 430}}.grown(-1);
  CHECK(recipe.data().design.obstacles.at(0).bounds().min.x == Approx(150));
  const Skeleton skeleton = grow_skeleton(recipe);
  CHECK(skeleton.nodes.size() > 1000);
  CHECK(std::ranges::none_of(skeleton.nodes, [&](const Node& node) {
    return arm.contains({node.x, node.y});
  }));
}

TEST_CASE("a picture replays without the SVG files that it was made from") {
  const support::Workplace place;
  place.write("logo.svg", frame_and_bar);
  const support::Outcome outcome = place.shell(
      "batikroot generate radial --set flowers.motifs=logo.svg --set growth.container.file=logo.svg"
      " --set walls.width=6 --width 200 -o a.png && rm logo.svg && batikroot generate a.png -o "
      "b.png");
  REQUIRE(outcome.status == 0);
  CHECK(same(decoded(place.read("a.png")), decoded(place.read("b.png"))));
}

TEST_CASE("trouble with an SVG file names the file, and nothing is lost") {
  const support::Workplace place;
  place.write("logo.svg", flag_drawing);
  place.write("words.svg", drawing_of(R"(<circle cx="50" cy="50" r="40"/><text>Toko</text>)"));
  place.write("torn.svg", "<svg>\n<path");
  CHECK_THAT(place.run("motif words.svg --width 50").err,
             mentions("words.svg: ") && mentions("text"));
  place.write(
      "hair.svg",
      drawing_of(R"(<path d="M0 0L200 90L0 200" fill="none" stroke="#000" stroke-width="0.4"/>)"));
  CHECK_THAT(place.run("motif hair.svg --width 50").err, mentions("will hardly show"));
  for (const auto& [arguments, cause] :
       {std::pair{"motif torn.svg", "torn.svg: "},
        {"motif absent.svg", "there is no file absent.svg"},
        {"motif logo.svg -o logo.svg", "logo.svg"},
        {"generate radial --set flowers.motifs=logo.svg -o logo.svg", "logo.svg"},
        {"generate radial --set growth.container.shape=svg", "must name an SVG file"}}) {
    const support::Outcome outcome = place.run(arguments);
    CAPTURE(arguments);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, mentions(cause));
  }
  std::string many = "logo.svg";
  for (int i = 0; i < 101; ++i) many += ",logo.svg";
  CHECK_THAT(place.run("check radial --set flowers.motifs=" + many).err,
             mentions("limit of 100 files"));
  CHECK(place.read("logo.svg") == flag_drawing);
  CHECK_THROWS_WITH(Recipe::parse(R"({"seeds": {"motifs": "logo.svg"}})"),
                    mentions("cannot name a file"));
}
