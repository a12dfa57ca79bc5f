// Files made with version 1.0, which every later release must open and draw the same. If this
// fails, mend the program: the files in v1/ are never regenerated.
#include "batikroot/generate.hpp"
#include "batikroot/verify.hpp"
#include "support/catch.hpp"

using namespace batikroot;

namespace {

const std::string folder = BATIKROOT_SOURCE_DIR "/tests/stored/v1/";

}  // namespace

TEST_CASE("Version-1 presets, and the images made from them, give their pixels") {
  const auto [preset, image, pixel_hash] = GENERATE(table<std::string, std::string, std::string>({
      {"fibrous.json", "fibrous.png", "a8acdf28a8d69261"},
      {"lsystem.json", "lsystem.jpg", "a7f25d1def08bd60"},
      {"fractint.json", "fractint.svg", "2b4f656dac30eff7"},
      {"wheat.json", "wheat.png", "1e807a53688c2b43"},
  }));
  INFO(preset);
  const Recipe from_image = Recipe::load(folder + image);
  CHECK(generate(from_image, {}).pixel_hash == pixel_hash);
  // So the defaults, and the motifs and palettes that a preset names, are as they were.
  CHECK(Recipe::load(folder + preset).to_json() == from_image.to_json());
}

TEST_CASE("A version-1 manifest verifies") {
  const Verification verification = verify(folder + "manifest.json");
  REQUIRE(verification.items.size() == 4);
  for (const VerifiedItem& item : verification.items) {
    INFO(item.file << ": " << item.problem);
    CHECK(item.verdict == Verdict::same);
  }
}

// Paths have been joined since, and RSML's diameters and properties mended.
TEST_CASE("The JPEG, SVG and RSML files of a version-1 set still verify") {
  const Verification verification =
      verify(folder + GENERATE("jpeg-set", "svg-set", "rsml-set") + "/manifest.json");
  REQUIRE(verification.items.size() == 1);
  CHECK(verification.items[0].problem.empty());
  CHECK_FALSE(verification.items[0].absent);
}
