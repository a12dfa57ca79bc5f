#include "core/color_text.hpp"
#include "svg/artworks.hpp"

namespace {

std::string color_of_drawing(const std::string& body) {
  const batikroot::svg::Artwork artwork = artworks::artwork_with(body);
  CHECK(artwork.warnings.empty());
  return batikroot::hex_digits(artwork.patches.at(0).color);
}

}  // namespace

TEST_CASE("SVG colours are read in every notation") {
  for (const char* text :
       {"RebeccaPurple", "#639", "#639f", "#663399FF", "rgb(102,51,153)", "rgba(40% 20% 60% / 1)",
        "hsl(270, 50%, 40%)", "hsl(-.25turn 50% 40%)"}) {
    INFO(text);
    CHECK(color_of_drawing("<circle r='9' fill='" + std::string(text) + "'/>") == "663399");
  }
  CHECK(color_of_drawing("<g color='tan' fill='currentColor'><circle r='9' color='red'/></g>") ==
        "ff0000");
  CHECK(color_of_drawing("<circle r='9' fill='red'/><circle r='9' fill='#00f3'/>") == "cc0033");
  CHECK(color_of_drawing("<linearGradient id='a'><stop offset='60%' stop-color='red'/>"
                         "<stop offset='1' style='stop-color:blue'/></linearGradient>"
                         "<radialGradient id='b' href='#a'/><circle r='9' fill='url(#b)'/>") ==
        "cc0033");
}

TEST_CASE("the strongest CSS declaration colours an SVG shape") {
  for (const char* css : {"circle{fill:red}", "#c{fill:red} .a.b, circle{fill:blue}",
                          ".b{fill:blue} .a{fill:red}", "*{fill:red !important} #c{fill:blue}",
                          "svg circle{fill:red} svg>circle{fill:blue} :root a .a{fill:blue}",
                          "<![CDATA[ g > [r='9'] { /* } */ FILL : red; ; } ]]>",
                          "@font-face{font-family:'}'} g{fill:red} circle{fill:inherit}"}) {
    INFO(css);
    CHECK(color_of_drawing("<g><circle id='c' class='a b' r='9' fill='lime'/></g><style>" +
                           std::string(css) + "</style>") == "ff0000");
  }
  CHECK(color_of_drawing("<style>#c{fill:blue}</style><circle id='c' r='9' style='fill:red'/>") ==
        "ff0000");
}

TEST_CASE("an artwork's patches are what shows of each colour, the largest first") {
  using namespace artworks;
  const svg::Artwork artwork = artwork_with(
      "<rect width='80' height='40' fill='lime'/><rect width='80' height='40' fill='red'/>"
      "<rect width='60' height='40' fill='blue'/>");
  REQUIRE(artwork.patches.size() == 2);
  CHECK(artwork.patches[0].color == Color{0, 0, 255});
  CHECK(net_area(artwork.patches[0].region) == Approx(1.5).epsilon(0.002));
  CHECK(net_area(artwork.patches[1].region) == Approx(0.5).epsilon(0.002));
}

TEST_CASE("an artwork's near colours merge until there are six") {
  std::string stripes;
  int x = 0;
  for (const char* color : {"f00", "0f0", "00f", "e00", "ff0", "0ff", "0e0", "000"}) {
    stripes += "<path d='M" + std::to_string(x += 10) + " 0h10v9h-10' fill='#" + color + "'/>";
  }
  const batikroot::svg::Artwork artwork = artworks::artwork_with(stripes);
  REQUIRE(artwork.patches.size() == 6);
  CHECK(artwork.patches[0].region.rings.size() == 2);
  CHECK(artwork.patches[1].region.rings.size() == 2);
}
