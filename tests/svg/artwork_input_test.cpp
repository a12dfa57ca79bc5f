#include "svg/artworks.hpp"

TEST_CASE("SVG is read however its XML is dressed") {
  using namespace artworks;
  const std::string plain = "<svg><path d='M0 0h9L3 5z'/></svg>";
  std::string wide = "\xFF\xFE";
  for (const char letter : plain) wide += {letter, '\0'};
  for (const std::string& file :
       {wide, "\xEF\xBB\xBF<?xml version='1.0'?>\r\n" + plain,
        std::string("<s:svg xmlns:s='http://www.w3.org/2000/svg' xmlns='urn:other'>"
                    "<s:path d='M0 0h9L3 5z'/><circle r='99'/></s:svg>"),
        std::string(
            "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd' [\n"
            "<!ENTITY ns 'http://www.w3.org/2000/svg'> <!ENTITY top 'M0 0h9'>\n"
            "<!ENTITY shape \"<path d='&top;L3 5z'/>\">]><svg xmlns='&ns;'>&shape;</svg>")}) {
    INFO(file);
    CHECK((svg::read_artwork(file).silhouette.rings == svg::read_artwork(plain).silhouette.rings));
  }
}

TEST_CASE("what SVG cannot draw is named once") {
  using namespace artworks;
  for (const auto& [body, warning] : std::initializer_list<std::pair<std::string, const char*>>{
           {"<text><tspan>Batik</tspan></text>", "convert text to paths"},
           {"<image href='a.png'/>", "trace it"},
           {"<foreignObject/>", "<foreignObject>"},
           {"<g style='rotate: 30deg'/>", "rotate is ignored"},
           {"<g filter='url(#f)'/>", "filters"},
           {"<animate/>", "animation"},
           {"<pattern id='p'/><circle r='5' fill='url(#p)'/>", "pattern"},
           {"<use href='other.svg#a'/>", "another file"},
           {"<use href='#lost'/>", "(#lost)"},
           {"<g id='g'><use href='#g'/></g>", "back to itself"},
           {"<path d='M0 0h5v5 oops'/>", "(oops)"},
           {"<circle r='5furlongs'/>", "(5furlongs)"},
           {"<circle style='r:5px'/>", "set in CSS"},
           {"<circle r='5' fill='var(--ink)'/>", "value of fill"},
           {"<path d='M0 0h5' pathLength='1' stroke-dasharray='1'/>", "pathLength"},
           {"<path d='M0 0h1e30v1e30z' transform='scale(1e30)'/>", "overflow"},
           {"<style>@import url(a.css);</style>", "@import"},
           {"<style>g:nth-child(2){fill:red}</style>", "selector"},
           {"<circle r='50' opacity='.2'/>", "half opaque"},
           {"<path d='M20 0v90' stroke='red' stroke-width='.2' stroke-dasharray='.1 .3'/>"
            "<path d='M90 90h1v1z'/>",
            "too fine"},
           {"<linearGradient id='g' spreadMethod='repeat'><stop/><stop offset='1' "
            "stop-opacity='0'/>"
            "</linearGradient><circle r='5' fill='url(#g)'/>",
            "fades"}}) {
    INFO(body);
    const std::string warnings = warnings_for(repeated_text(body, 2) + "<circle r='9'/>");
    CHECK_THAT(warnings, mentions(warning));
    CHECK(std::ranges::count(warnings, '\n') == 1);
  }
  const std::string linked =
      "<?xml-stylesheet href='a.css'?><!DOCTYPE svg [<!ENTITY e SYSTEM 'e.xml'>]>"
      "<svg>&e;<circle r='9'/></svg>";
  CHECK(svg::read_artwork(linked).warnings.size() == 2);
}

TEST_CASE("a white background is left out of an artwork, and another is kept") {
  using namespace artworks;
  const std::string page = "<rect width='100%' height='100%' ";
  const std::string disc = "<circle cx='50' cy='50' r='20'/>";
  const svg::Artwork white = artwork_with(page + "fill='white'/>" + disc);
  CHECK(net_area(white.silhouette) == Approx(pi).epsilon(0.002));
  CHECK_THAT(white.warnings.at(0), mentions("white background"));
  const svg::Artwork blue = artwork_with(page + "fill='blue'/>" + disc);
  CHECK(net_area(blue.silhouette) == Approx(4).epsilon(0.002));
  CHECK_THAT(blue.warnings.at(0), mentions("is a rectangle"));
  CHECK(warnings_for(page + "fill='white'/>").empty());
  CHECK(warnings_for("<clipPath id='c'><circle cx='50' cy='50' r='50'/></clipPath>" + page +
                     "fill='white' clip-path='url(#c)'/>" + disc)
            .empty());
}

TEST_CASE("a file that is not SVG or paints nothing is refused with the reason") {
  using namespace artworks;
  for (const auto& [file, reason] : std::initializer_list<std::pair<std::string, const char*>>{
           {"", "not SVG"},
           {"\x89PNG", "not SVG"},
           {"\x1F\x8B", "gunzip"},
           {"<html/>", "<html>"},
           {"<svg>\n<g>\n</svg>", "line 3"},
           {page_with("<circle r='9' fill='none'/>"), "no visible shape"},
           {page_with("<text>Batik</text>"), "paints nothing: text is left out"},
           {page_with("<circle cx='500' r='9'/>"), "outside the page"},
           {page_with("<circle r='9' opacity='.01'/>"), "nearly transparent"}}) {
    CHECK_THROWS_WITH(svg::read_artwork(file), mentions(reason));
  }
}

TEST_CASE("an SVG file past a limit is refused, naming it") {
  using namespace artworks;
  // Each level refers ten times to the one before.
  std::string entities = "<!ENTITY e0 '" + std::string(1000, 'x') + "'>";
  std::string copies;
  for (int level = 1; level < 9; ++level) {
    const std::string before = std::to_string(level - 1);
    const std::string own = std::to_string(level);
    entities += "<!ENTITY e" + own + " '" + repeated_text("&e" + before + ";", 10) + "'>";
    copies +=
        "<g id='u" + own + "'>" + repeated_text("<use href='#u" + before + "'/>", 10) + "</g>";
  }
  const auto nested = [](int depth) {
    return repeated_text("<g>", depth) + repeated_text("</g>", depth);
  };
  for (const auto& [file, limit] : std::initializer_list<std::pair<std::string, const char*>>{
           {std::string((8 << 20) + 1, ' '), "8 MiB"},
           {"<!DOCTYPE svg [" + entities + "]><svg>&e8;</svg>", "entities"},
           {"<!DOCTYPE svg [<!ENTITY e '&e;'>]><svg>&e;</svg>", "levels"},
           {page_with(nested(1000)), "levels"},
           {page_with("<g id='u0'/>" + copies), "elements"},
           {page_with("<style>a g g g g g g g g{fill:red}</style>" + nested(100)), "CSS"},
           {page_with("<path d='M0 0h99v99' stroke='red' stroke-dasharray='1e-30'/>"), "points"},
           {page_with("<g id='u0' a='" + std::string(50'000, 'x') + "'/>" + copies), "work"}}) {
    CHECK_THROWS_WITH(svg::read_artwork(file), mentions(limit));
  }
}
