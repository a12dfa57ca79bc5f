// What release 1 drew, which every later release must draw too. The hashes came from that release's
// own binary, and nothing can write them again: if this fails, mend the program.
#include <nlohmann/json.hpp>

#include "batikroot/generate.hpp"
#include "core/hasher.hpp"
#include "support/catch.hpp"
#include "support/program.hpp"

using namespace batikroot;

namespace {

/// The seal is the hash of the file, so that a pin cannot be edited in passing.
nlohmann::json sealed_pins(const std::string& file, const std::string& seal) {
  const std::string text = support::contents_of(BATIKROOT_SOURCE_DIR "/tests/stored/v1/" + file);
  INFO(file << " has been changed");
  REQUIRE(hash_of_text(text) == seal);
  return nlohmann::json::parse(text);
}

/// The first stage that differs from the pin, or "nothing".
std::string first_difference(const Recipe& recipe, const Report& report,
                             const nlohmann::json& pin) {
  if (report.skeleton_hash != pin.value("skeleton_hash", "")) return "the skeleton";
  if (report.scene_hash != pin.value("scene_hash", "")) return "the scene";
  if (report.pixel_hash != pin.value("pixel_hash", "")) return "the pixels";
  // Users diff manifests, so an unchanged design must also store unchanged text.
  if (hash_of_text(recipe.to_json()) != pin.value("recipe_hash", "")) return "the stored recipe";
  return "nothing";
}

}  // namespace

TEST_CASE("Each built-in preset of release 1 keeps its picture") {
  const nlohmann::json pins = sealed_pins("built-ins.json", "baba3292db3da60b");
  for (const nlohmann::json& pin : pins.at("items")) {
    const std::string name = pin.at("design");
    CAPTURE(name);
    const Recipe recipe = Recipe::load(name);
    const Report report = generate(recipe, {});
    CHECK(first_difference(recipe, report, pin) == "nothing");
    CHECK(report.warnings.empty());
  }
}

// Between them they also name every built-in motif and palette, and lean on every default.
TEST_CASE("Presets that move every key of release 1 keep their pictures") {
  const nlohmann::json pins = sealed_pins("every-key.json", "c74391188dc83daf");
  for (const nlohmann::json& pin : pins.at("items")) {
    const std::string name = pin.at("design");
    const std::string preset = pins.at("recipes").at(name).dump();
    CAPTURE(name, preset);
    const Recipe recipe = Recipe::parse(preset).with_seed(pin.at("seed"));
    CHECK(first_difference(recipe, generate(recipe, {}), pin) == "nothing");
  }
}
