#include "workshop/swatch.hpp"

using namespace batikroot;
using namespace batikroot::test;

TEST_CASE("dyeing through the wax masks in order gives the picture") {
  const Workshop shop;
  shop.generate(R"(--hard-edges -o a.png --wax wax --set cloth.cracks=1 --set 'palette={
    "cloth": "#f0e0c0", "ground": "red", "leaf": "blue+gold", "baths": [{"name": "blue", "color": "#3070a0"},
    {"name": "red", "color": "#b03020"}, {"name": "gold", "color": "#d0a030"}]}')");
  REQUIRE(shop.files_in("wax") ==
          Files{"wax/1-blue.png", "wax/2-red.png", "wax/3-gold.png", "wax/steps.txt"});
  constexpr std::array<double, 3> cloth{0xf0, 0xe0, 0xc0};
  constexpr std::array<std::array<double, 3>, 3> baths{
      {{0x30, 0x70, 0xa0}, {0xb0, 0x30, 0x20}, {0xd0, 0xa0, 0x30}}};
  std::vector<Image> masks;
  for (const std::string& name : shop.files_in("wax", ".png")) masks.push_back(shop.picture(name));
  Image dyed = masks[0];
  for (std::size_t at = 0; at < dyed.rgb.size(); ++at) {
    double light = cloth[at % 3];
    for (std::size_t bath = 0; bath < 3; ++bath) {
      if (masks[bath].rgb[at] != 0) light *= baths[bath][at % 3] / cloth[at % 3];
    }
    dyed.rgb[at] = static_cast<std::uint8_t>(std::lround(light));
  }
  CHECK(Difference(dyed, shop.picture("a.png")).largest <= 1);
  CHECK_THAT(shop.read("wax/steps.txt"), mentions("7.5 x 6 cm") && mentions("2-red.png") &&
                                             mentions("Scrape") && mentions("blue+gold: leaf") &&
                                             mentions("cracks"));
}

TEST_CASE("a palette that baths cannot give is refused, with one that they can") {
  const Workshop shop;
  const std::string setting = GENERATE("palette=indigo", "palette.line=#00ff00");
  const Outcome refused = shop.run("generate swatch.json -o a.png --wax wax --set " + setting);
  check_failure(refused, 2, "--set palette=");
  CHECK(shop.files() == Files{"swatch.json"});
  const std::size_t advice = refused.err.find("--set palette=");
  shop.generate("-o a.png --wax wax " +
                refused.err.substr(advice, refused.err.find(',', advice) - advice));
}

TEST_CASE("a new wax plan removes the masks of the old one, and nothing else") {
  const Workshop shop;
  shop.generate("--width 60 -o wax/3-mine.png --wax wax --set palette=tiga-negeri");
  shop.generate("--width 60 -o a.png --wax wax");
  CHECK(shop.files_in("wax") ==
        Files{"wax/1-indigo.png", "wax/2-soga.png", "wax/3-mine.png", "wax/steps.txt"});
}
