#include "core/random.hpp"
#include "preset/inks.hpp"
#include "preset/reading.hpp"

using namespace batikroot;

namespace {

constexpr Color white{255, 255, 255};
constexpr Color black{0, 0, 0};
constexpr Color amber{255, 170, 0};
constexpr Color rust{0xaa, 0x33, 0x11};

Palette palette_of(const std::string& json, const Settings& settings = {}) {
  return design_of("{\"palette\": " + json + "}", settings).palette;
}

}  // namespace

TEST_CASE("A colour has three or six digits in either case") {
  for (const char* text : {"#FA0", "#ffaa00", "FFAA00"}) CHECK(preset::parse_color(text) == amber);
  for (const char* text : {"", "#", "#ffaa", "#gggggg", "#-12345"}) {
    CHECK_FALSE(preset::parse_color(text));
  }
  CHECK(preset::color_text(amber) == "#ffaa00");
}

TEST_CASE("The default palette is sogan") {
  CHECK(design_of("{}").palette == palette_of(R"("sogan")"));
  CHECK(design_of("{}").palette != palette_of(R"("indigo")"));
}

TEST_CASE("Changes to a base touch only their inks") {
  Palette expected = palette_of(R"("indigo")");
  expected[Ink::accent] = amber;
  CHECK(palette_of(R"({"base": "indigo", "accent": "#fa0"})") == expected);
  CHECK(palette_of(R"("indigo")", {{"palette.accent", "#fa0"}}) == expected);
  CHECK(palette_of(R"({"accent": "#fa0"})", {{"palette.base", "indigo"}}) == expected);
}

TEST_CASE("A list's lines take the colour that contrasts most with its ground") {
  const Palette light = palette_of(R"(["#fff", "#a31", "#000"])");
  CHECK(light[Ink::ground] == white);
  CHECK(light[Ink::line] == black);
  CHECK(light[Ink::light] == white);
  CHECK(light[Ink::primary] == rust);
  CHECK(palette_of("null", {{"palette", "#fff,#a31,#000"}}) == light);

  const Palette dark = palette_of(R"(["#000", "#fff"])");
  CHECK(dark[Ink::line] == white);
  CHECK(dark[Ink::light] != dark[Ink::primary]);
  CHECK(dark[Ink::pattern] != dark[Ink::ground]);

  const Palette changed =
      palette_of(R"(["#000", "#fff"])", {{"palette.2", "#a31"}, {"palette.leaf", "#fa0"}});
  CHECK(changed[Ink::primary] == rust);
  CHECK(changed[Ink::leaf] == amber);
}

TEST_CASE("A list of up to eight colours uses them all and adds none") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    std::vector<Color> colors(2 + random.index(7));
    for (Color& color : colors) {
      for (auto* channel : {&color.red, &color.green, &color.blue})
        *channel = static_cast<std::uint8_t>(random.index(256));
    }
    const auto inks = preset::assign_inks(colors).colors;
    for (const Color ink : inks) REQUIRE(std::count(colors.begin(), colors.end(), ink) > 0);
    for (const Color color : colors) REQUIRE(std::count(inks.begin(), inks.end(), color) > 0);
  }
}

TEST_CASE("Inks that are left out suit the ground") {
  CHECK(palette_of(R"({"ground": "#fff"})")[Ink::line].green < 64);
  CHECK(palette_of(R"({"ground": "#000"})")[Ink::line].green > 192);
  const Palette palette = palette_of(R"({"ground": "#000", "pattern": "#c8c8c8"})");
  CHECK(palette[Ink::tone] == Color{50, 50, 50});
}
