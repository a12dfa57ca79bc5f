#include "svg/artworks.hpp"

TEST_CASE("SVG shapes and path commands cover their known areas") {
  using batikroot::pi;
  artworks::check_areas({
      {"<rect x='10' y='10' width='50%' height='2em' font-size='10'/>", 1000},
      {"<rect x='10' y='10' width='12.7mm' height='30pt'/>", 48 * 40},
      {"<rect x='10' y='10' width='60' height='40' ry='10'/>", 2400 - (4 - pi) * 100},
      {"<circle cx='50' cy='50' r='30'/>", pi * 900},
      {"<ellipse cx='50' cy='50' rx='40' ry='10'/>", pi * 400},
      {"<polygon points='10,10 70,10 10,50'/>", 1200},
      {"<path d='m10 10 6e1-0-60 40z'/>", 1200},
      {"<path d='M10 10H30V30H10zm40 0h20v20h-20'/>", 800},
      {"<path d='M10 50Q30 10 50 50T90 50'/>", 2 * 40 * 20 * 2.0 / 3},
      {"<path d='M10 50c0-30 40-30 40 0s40 30 40 0'/>", 2 * 40 * 30 * 0.6},
      {"<path d='M50 50h30a30 30 0 01-30 30z'/>", pi * 900 / 4},
      {"<path d='M50 50h30a30 30 0 10-30 30z'/>", pi * 900 * 3 / 4},
      {"<path d='M20 50a1 2 90 0 1 60 0z'/>", pi * 30 * 15 / 2},
      {"<path d='M10 10h60v60H10zM20 20h20v20H20z'/>", 3600},
      {"<path d='M10 10h60v60H10zM20 20h20v20H20z' fill-rule='evenodd'/>", 3200},
  });
}

TEST_CASE("SVG strokes cover their known areas") {
  using batikroot::pi;
  const auto stroke = [](const std::string& attributes) {
    return artworks::painted_area("<path fill='none' stroke='red' stroke-width='10' " + attributes +
                                  "/>");
  };
  for (const auto& [attributes, area] : std::initializer_list<artworks::KnownArea>{
           {"d='M20 50h40'", 400},
           {"d='M20 50h40' stroke-linecap='square'", 500},
           {"d='M20 50h40' stroke-linecap='round'", 400 + pi * 25},
           {"d='M20 50z' stroke-linecap='square'", 100},
           {"d='M20 20h20v20H20z'", 800},
           {"d='M20 20h20v20H20z' stroke-linejoin='round'", 700 + pi * 25},
           {"d='M20 20h20v20H20z' stroke-linejoin='bevel'", 750},
           {"d='M20 20h20v20H20z' stroke-miterlimit='1.4'", 750},
           {"d='M20 20h2v2h-2z'", 144},
           {"d='M20 50a30 30 0 0 1 60 0'", pi * 300},
           {"d='M10 50h70' stroke-dasharray='20 10'", 500},
           {"d='M10 50h70' stroke-dasharray='20' stroke-dashoffset='-25'", 300},
           {"d='M20 10h40' transform='scale(1 3)'", 1200},
           {"d='M20 10h40' transform='scale(1 3)' vector-effect='non-scaling-stroke'", 400}}) {
    INFO(attributes);
    CHECK(stroke(attributes) == Approx(area).epsilon(0.015));
  }
  CHECK(artworks::painted_area("<path d='M5 50h90' stroke='red' stroke-width='.001'/>") > 5);
}

TEST_CASE("SVG structure places, repeats and hides shapes") {
  artworks::check_areas({
      {"<rect width='20' height='40' transform='translate(90,10) rotate(90) scale(2 1)'/>", 1600},
      {"<rect y='20' width='40' height='40' transform='rotate(180 30 10)'/>", 0},
      {"<rect y='10' width='20' height='20' transform='matrix(2 0 0 1 5 0)skewX(45)'/>", 800},
      {"<rect x='80' y='40' width='40' height='20'/>", 400},
      {"<svg x='10' y='10' width='40' height='20' viewBox='0 0 1 1'><path d='M0 0h1v1H0'/></svg>",
       400},
      {"<svg x='10' width='40' height='20' viewBox='0 0 1 1' preserveAspectRatio='xMinYMin slice'>"
       "<path d='M0 0h1L0 1'/></svg>",
       600},
      {"<symbol id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol>"
       "<use href='#s' x='10' width='20' height='20'/><use xlink:href='#s' x='50' width='30'/>",
       1300},
      {"<switch><foreignObject/><rect systemLanguage='id' x='5' width='90' height='90'/>"
       "<a><rect x='5' width='30' height='30'/></a><rect x='5' width='50' height='50'/></switch>",
       900},
      {"<g display='none'><circle r='50' display='inline'/></g><circle r='50' opacity='.05'/>", 0},
      {"<g visibility='hidden'><circle r='50'/>"
       "<rect x='5' width='30' height='30' visibility='visible'/></g>",
       900},
      {"<marker id='m' refX='1' refY='1'><rect width='2' height='2'/></marker>"
       "<path d='M20 20h40' stroke-width='10' style='marker:url(#m)'/>",
       800},
  });
}

TEST_CASE("SVG clips, masks and fading gradients cut shapes") {
  artworks::check_areas({
      {"<clipPath id='c'><path clip-rule='evenodd' d='M10 10h40v40H10zM20 20h20v20H20z'/>"
       "</clipPath><rect width='90' height='90' clip-path='url(#c)'/>",
       1200},
      {"<clipPath id='c' clipPathUnits='objectBoundingBox'><path d='M0 0h1L0 1'/></clipPath>"
       "<g clip-path='url(#c)'><rect x='10' y='10' width='60' height='40'/></g>",
       1200},
      {"<clipPath id='a'><rect x='10' width='30' height='90'/></clipPath>"
       "<clipPath id='b' clip-path='url(#a)'><rect y='10' width='90' height='30'/></clipPath>"
       "<rect width='90' height='90' clip-path='url(#b)'/>",
       900},
      {"<mask id='m'><rect x='10' width='40' height='40' fill='#fff'/>"
       "<rect width='30' height='20'/></mask><rect width='90' height='90' mask='url(#m)'/>",
       1200},
      {"<mask id='m' style='mask-type:alpha'><rect x='10' width='40' height='40'/></mask>"
       "<rect width='90' height='90' mask='url(#m)'/>",
       1600},
      {"<linearGradient id='g'><stop offset='.25'/><stop offset='.25' stop-opacity='0'/>"
       "</linearGradient><rect x='10' width='80' height='50' fill='url(#g)'/>",
       1000},
      {"<radialGradient id='g'><stop offset='.5'/><stop offset='.5' stop-opacity='0'/>"
       "</radialGradient><rect x='10' width='80' height='80' fill='url(#g)'/>",
       batikroot::pi * 400},
  });
}
