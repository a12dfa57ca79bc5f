#include "workshop/swatch.hpp"

using namespace batikroot;
using namespace batikroot::test;

TEST_CASE("a PDF is the picture, as vectors at true size") {
  const Workshop shop;
  const std::string repeat = GENERATE("half-drop", "half-brick", "mirror");
  shop.generate("-o a.pdf -o a.png --tiles 2x2 --dpi 101.6 --set canvas.repeat=" + repeat);
  shop.must("qpdf --check a.pdf");
  CHECK_THAT(shop.must("pdfinfo a.pdf"), mentions("425.197 x 340.157 pts"));
  CHECK(shop.must("pdfimages -list a.pdf | wc -l") == "2\n");
  shop.must("gs -q -sDEVICE=png16m -r812.8 -dDownScaleFactor=8 -o shown.png a.pdf");
  CHECK(Difference(shop.picture("shown.png"), shop.picture("a.png")).mean < 9);
}

TEST_CASE("a page of over five metres takes larger units") {
  const Workshop shop;
  shop.generate("-o a.pdf --width 254in");
  shop.must("gs -q -sDEVICE=png16m -r2 -o shown.png a.pdf");
  CHECK(shop.picture("shown.png").width == 2 * 254);
  CHECK_THAT(shop.must("pdfinfo a.pdf"), mentions("9144 x "));
}

TEST_CASE("a PDF and a TIFF hold their recipe, even when another program has saved them") {
  const Workshop shop;
  const nlohmann::json made =
      report_of(shop, "generate swatch.json --set 'name=<ü>)' -o a.pdf -o a.tif -o a.png");
  shop.must(
      "qpdf --linearize --object-streams=generate a.pdf b.pdf && cp a.tif b.tif && tiffset -s 270 "
      "edited b.tif");
  for (const std::string file : {"a.pdf", "b.pdf", "a.tif", "b.tif"}) {
    CHECK(report_of(shop, "generate " + file + " -o again.png")["pixel_hash"] ==
          made["pixel_hash"]);
  }
  shop.write("other.pdf", "%PDF-1.4\n");
  check_failure(shop.run("generate other.pdf"), 2, "this PDF holds no recipe");
}

TEST_CASE("sheets of paper join up to the cloth") {
  const Workshop shop;
  // 300 × 240 mm, at 4 pixels to the millimetre.
  const std::string size = GENERATE("--width 300mm", "--width 150mm --tiles 2x2");
  shop.generate(size + " --dpi 101.6 --style outline --paper a4 -o a.pdf -o whole.png");
  shop.must("qpdf --check a.pdf && pdftoppm -r 101.6 -f 2 -png a.pdf sheet");
  CHECK_THAT(shop.must("pdfinfo a.pdf"), mentions("(A4)"));
  REQUIRE(shop.files_in("sheet") == Files{"sheet-2.png", "sheet-3.png"});
  CHECK_THAT(shop.must("pdftotext -l 1 a.pdf -"),
             mentions("Overview") && mentions("30 x 24 cm") && mentions("R1 C2"));
  CHECK_THAT(shop.must("pdftotext -f 3 a.pdf -"),
             mentions("Row 1 of 1, column 2 of 2") && mentions("100 mm"));

  // Inside margins of 10 mm, the second sheet starts 180 mm along the cloth.
  const Image whole = shop.picture("whole.png");
  const Image left = shop.picture("sheet-2.png");
  const Image right = shop.picture("sheet-3.png");
  const auto check_same = [](const Image& a, const Image& b) {
    CHECK(stray_share(a, b, 1) < 0.02);
    CHECK(stray_share(b, a, 1) < 0.02);
  };
  check_same(cropped(left, 42, 42, 696, 956), cropped(whole, 2, 2, 696, 956));
  check_same(cropped(right, 60, 42, 458, 956), cropped(whole, 740, 2, 458, 956));
  // Both have the same strip, with the same halves of the targets.
  check_same(cropped(left, 762, 42, 36, 956), cropped(right, 42, 42, 36, 956));
  CHECK(red_at(left, 760 + 4, 40 + 192) + red_at(left, 760 + 4, 40 + 191) < 300);

  int ruler = 0;
  for (int x = 0; x < left.width; ++x)
    ruler += red_at(left, x, 1139) + red_at(left, x, 1140) < 400 ? 1 : 0;
  CHECK(ruler == Approx(400).margin(25));
}

TEST_CASE("Ghostscript makes a plate of each spot ink, which is its separation") {
  const Workshop shop;
  shop.generate("--spot -o a.pdf --separations masks --hard-edges --dpi 304.8");
  shop.must(
      "qpdf --check a.pdf && gs -q -sDEVICE=tiffsep -r1219.2 -dDownScaleFactor=4 -o plate.tif "
      "a.pdf");
  const Files masks = shop.files_in("masks");
  REQUIRE(masks.size() == 4);
  CHECK(shop.files_in("plate(").size() == masks.size() + 4);
  for (const std::string& mask : masks) {
    const Image plate = shop.tiff("plate(" + mask.substr(9, mask.size() - 13) + ").tif");
    CHECK(stray_share(plate, shop.picture(mask), 1) < 0.02);
    CHECK(stray_share(shop.picture(mask), plate, 1) < 0.02);
  }
  CHECK(std::ranges::min(shop.tiff("plate(Black).tif").rgb) == 255);
}
