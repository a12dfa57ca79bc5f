#include "raster/trap.hpp"
#include "workshop/swatch.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

/// From a name that ends in a colour's code and ".png".
Color color_in(const std::string& name) {
  const int code = std::stoi(name.substr(name.size() - 10, 6), nullptr, 16);
  return {static_cast<std::uint8_t>(code >> 16), static_cast<std::uint8_t>(code >> 8),
          static_cast<std::uint8_t>(code)};
}

/// The plates over one another in opaque inks, the lightest first, and how many pixels they ink.
std::pair<Image, std::size_t> printed(const Workshop& shop, const std::string& folder) {
  Files plates = shop.files_in(folder);
  std::ranges::sort(plates, std::greater(),
                    [](const std::string& name) { return color_in(name).green; });
  Image print = shop.picture(plates.at(0));
  std::ranges::fill(print.rgb, 1);
  std::size_t inked = 0;
  for (const std::string& name : plates) {
    const Image plate = shop.picture(name);
    const Color color = color_in(name);
    for (std::size_t at = 0; at < plate.rgb.size(); at += 3) {
      if (plate.rgb[at] != 0) continue;
      ++inked;
      std::ranges::copy(std::array{color.red, color.green, color.blue}, &print.rgb[at]);
    }
  }
  return {print, inked};
}

}  // namespace

TEST_CASE("a hard edge gives each pixel to the mark that covers half of it") {
  Scene scene{.canvas = {6, 1}};
  add_mark(scene, Shape::fill, {{0.4F, -1}, {3.4F, -1}, {3.4F, 2}, {0.4F, 2}});
  add_mark(scene, Shape::fill, {{4.6F, -1}, {5.7F, -1}, {5.7F, 2}, {4.6F, 2}});
  const Image image = drawn(scene, {6, 1}, {.hard_edges = true});
  for (int x = 0; x < 6; ++x) CHECK(red_at(image, x, 0) == (x == 3 || x == 4 ? 0 : 255));
}

TEST_CASE("a TIFF is indexed, and is the picture with hard edges") {
  const Workshop shop;
  shop.generate("--tiles 2x1 --set cloth.dye=1 -o a.tif");
  shop.generate("--tiles 2x1 --set cloth.dye=1 --hard-edges -o a.png");
  CHECK_THAT(shop.must("tiffinfo -D a.tif 2>&1"),
             mentions("palette color") && mentions("203.2, 203.2") && mentions("Rows/Strip: 64") &&
                 !mentions("Warning"));
  CHECK(same(shop.tiff("a.tif"), shop.picture("a.png")));
  shop.must(
      "mkfifo pipe.tif && { cat pipe.tif >piped & batikroot generate a.tif -o pipe.tif; wait; } && "
      "cmp piped a.tif");
}

TEST_CASE("plates with hard edges leave no gap, and a trap hides under the darker inks") {
  const Workshop shop;
  shop.generate("--hard-edges -o a.png --separations plain");
  shop.generate("--trap 0.5pt -o b.png --separations trapped");
  const Image picture = shop.picture("a.png");
  const auto [plain, plain_pixels] = printed(shop, "plain");
  const auto [trapped, trapped_pixels] = printed(shop, "trapped");
  CHECK(same(plain, picture));
  CHECK(plain_pixels == 288'000);
  CHECK(same(trapped, picture));
  CHECK(trapped_pixels > 600 * 480 * 1.05);
}

TEST_CASE("a trap is round, and crosses the edge of a repeat") {
  const auto [repeat, row] =
      GENERATE(table<Repeat, int>({{Repeat::straight, 4}, {Repeat::half_drop, 14}}));
  Scene scene{.canvas = {20, 20, repeat}};
  add_mark(scene, Shape::fill, {{0, 4}, {1, 4}, {1, 5}, {0, 5}}, Ink::line);
  add_mark(scene, Shape::fill, {{2, 4}, {3, 4}, {3, 5}, {2, 5}}, Ink::light);
  Palette mask = Palette::all({255, 255, 255});
  mask[Ink::line] = {};
  mask[Ink::ground] = raster::overprinted;
  const Image plate =
      in_bands(20, 20, GENERATE(1, 20), raster::trapped(scene, mask, {20, 20}, 3).draw);
  // 29 whole points lie within 3 of one, and the lighter ink keeps its own.
  CHECK(std::ranges::count(plate.rgb, 0) == 3L * 28);
  CHECK(!is_black(plate, 2, 4));
  CHECK(is_black(plate, 17, row));
}

TEST_CASE("each plate has the same registration marks, outside the picture") {
  const Workshop shop;
  shop.generate("--hard-edges -o a.png --separations plain");
  shop.generate("--hard-edges -o a.png --separations marked --registration");
  constexpr int margin = 14 * 8;
  const Image first = shop.picture(shop.files_in("marked").at(0));
  CHECK(is_black(first, margin / 2, margin / 2));
  CHECK(is_black(first, first.width - margin / 2, first.height - margin / 2));
  for (const std::string& name : shop.files_in("plain")) {
    const Image marked = shop.picture("marked" + name.substr(5));
    REQUIRE(marked.width == 600 + 2 * margin);
    CHECK(same(cropped(marked, margin, margin, 600, 480), shop.picture(name)));
    CHECK(same(cropped(marked, 0, 0, marked.width, margin),
               cropped(first, 0, 0, first.width, margin)));
  }
}
