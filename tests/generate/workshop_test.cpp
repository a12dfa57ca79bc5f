#include "generate/fixture.hpp"

using namespace batikroot;
using namespace batikroot::test;

TEST_CASE("the separations, each in the colour of its name, add up to the flat picture") {
  const support::Workplace place;
  const std::string palette = GENERATE("sogan", "kelengan");
  const Report report = generate(small_recipe({{"palette", palette}, {"cloth.dye", "1"}}),
                                 {.separations = place.path()});
  const Image flat = render(small_recipe({{"palette", palette}}));
  CHECK(report.outputs.size() == place.files().size());
  CHECK(place.files().front().starts_with("01-ground-"));

  std::vector<int> sums(flat.rgb.size(), 127);
  std::vector<std::string> codes;
  for (const std::string& name : place.files()) {
    const std::string code = name.substr(name.size() - 10, 6);
    CHECK(std::ranges::count(codes, code) == 0);
    codes.push_back(code);
    const int color = std::stoi(code, nullptr, 16);
    const Image mask = decoded(place.read(name));
    for (std::size_t at = 0; at < sums.size(); ++at) {
      sums[at] += (255 - mask.rgb.at(at)) * (color >> (16 - 8 * (at % 3)) & 255);
    }
  }
  Image recomposed = flat;
  for (std::size_t at = 0; at < sums.size(); ++at) {
    recomposed.rgb[at] = static_cast<std::uint8_t>(std::min(255, sums[at] / 255));
  }
  const Difference difference(recomposed, flat);
  CHECK(difference.largest <= 4);  // Each mask is rounded on its own.
  CHECK(difference.mean < 0.2);
}

TEST_CASE("frames show the plant growing, and the last is the finished picture") {
  const support::Workplace place;
  const Recipe recipe = small_recipe(
      {{"output.style", GENERATE("batik", "skeleton")}, {"background", R"({"type": "plain"})"}});
  generate(recipe,
           {.files = {place.path("whole.png")}, .frames = place.path("f"), .frame_count = 3});
  REQUIRE(place.files() == std::vector<std::string>{"f/frame-0001.png", "f/frame-0002.png",
                                                    "f/frame-0003.png", "whole.png"});
  CHECK((place.read("f/frame-0003.png") == place.read("whole.png")));
  const auto still_to_grow = [&](const std::string& frame) {
    return Difference(decoded(place.read(frame)), decoded(place.read("whole.png"))).mean;
  };
  CHECK(still_to_grow("f/frame-0001.png") > still_to_grow("f/frame-0002.png"));
  CHECK(still_to_grow("f/frame-0002.png") > 0);
}

TEST_CASE("the skeleton and outline styles are black on white, whatever the palette and effects") {
  const std::string style = GENERATE("skeleton", "outline");
  const Image image = render(small_recipe({{"output.style", style}, {"output.width", "900"}}));
  CHECK(same(image, render(small_recipe({{"output.style", style},
                                         {"output.width", "900"},
                                         {"palette", "indigo"},
                                         {"cloth.dye", "1"}}))));
  CHECK(std::ranges::min(image.rgb) == 0);
  CHECK(std::ranges::count(image.rgb, 255) > std::ssize(image.rgb) / 2);
}
