#include "svg/artworks.hpp"

TEST_CASE("an artwork is centred, and a rectangle keeps just its corners") {
  using namespace artworks;
  const Region region = artwork_with("<rect x='3' y='7' width='2' height='1'/>").silhouette;
  REQUIRE(region.rings.size() == 1);
  REQUIRE(region.rings[0].size() == 4);
  for (const Point p : region.rings[0]) {
    CHECK(std::abs(p.x) == 1);
    CHECK(std::abs(p.y) == Approx(0.5).margin(0.0005));
    CHECK(p.y == std::round(p.y * 1e4) / 1e4);
  }
}

TEST_CASE("a traced circle is round with few points, however much a mask has cut away") {
  using namespace artworks;
  const Region region =
      artwork_with(
          "<mask id='m'><rect width='90' height='90'/><circle cx='9' cy='9' r='1' "
          "fill='#fff'/></mask><rect width='90' height='90' mask='url(#m)'/>")
          .silhouette;
  REQUIRE(region.rings.size() == 1);
  CHECK(region.rings[0].size() < 150);
  double worst = 0;
  for (const Point p : region.rings[0]) worst = std::max(worst, std::abs(length(p) - 1));
  CHECK(worst < 0.001);
}

TEST_CASE("each piece of an artwork is followed by its holes, and specks are dropped") {
  using namespace artworks;
  const Region region =
      artwork_with(
          "<path fill-rule='evenodd' d='M0 0h50v100H0z M10 10h30v30H10z M20 20h10v10H20z "
          "M10 50h20v20H10z M60 5h40v40H60z M70 15h10v10H70z M80 80h.1v.1H80z'/>")
          .silhouette;
  std::vector<int> areas;
  areas.reserve(region.rings.size());
  for (const Path& ring : region.rings) areas.push_back(round_to_int(signed_area(ring) * 25));
  CHECK(areas == std::vector{50, -9, -4, 16, -1, 1});
}

TEST_CASE("the rings of fine lines that lie close do not cross") {
  using namespace artworks;
  const Region region =
      artwork_with(
          "<g fill='none' stroke='red' stroke-width='.1'><circle cx='50' cy='50' r='49'/>"
          "<circle cx='50' cy='50' r='48.85'/></g>")
          .silhouette;
  int crossings = 0;
  for (const Path& ring : region.rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      for (const Path& other : region.rings) {
        if (cuts_ring(other, ring[i], ring[(i + 1) % ring.size()])) ++crossings;
      }
    }
  }
  CHECK(crossings == 0);
  CHECK(net_area(region) * 49 * 49 == Approx(2 * 2 * pi * 49 * 0.1).epsilon(0.25));
}

TEST_CASE("an intricate artwork is coarsened, with a warning") {
  using namespace artworks;
  std::string body =
      "<path d='M0 0h9v9z'/><g fill='none' stroke='#000' stroke-width='.7' "
      "stroke-dasharray='.7 1'>";
  for (int y = 2; y < 100; y += 2) body += "<path d='M0 " + std::to_string(y) + "h100'/>";
  const svg::Artwork artwork = artwork_with(body + "</g>");
  CHECK(2 * artwork.silhouette.as_polygon().size() < 20'000);
  CHECK_THAT(artwork.warnings.at(0), mentions("coarsened"));
}
