#include "batikroot/presets.hpp"
#include "preset/reading.hpp"
#include "support/program.hpp"

using namespace batikroot;

namespace {

std::string based_on(const std::string& base, const std::string& members = "") {
  return R"({"base": ")" + base + "\"" + (members.empty() ? "" : ", ") + members + "}";
}

std::string built_in_with(const std::string& name, const Settings& settings) {
  return Recipe::load(name, settings).to_json();
}

}  // namespace

TEST_CASE("A base alone gives its built-in's recipe and warnings") {
  for (const BuiltIn& built_in : built_in_presets()) {
    INFO(built_in.name);
    const Recipe based = Recipe::parse(based_on(built_in.name));
    const Recipe plain = Recipe::load(built_in.name);
    CHECK(based.to_json() == plain.to_json());
    CHECK(based.warnings().size() == plain.warnings().size());
  }
}

TEST_CASE("The keys beside a base act as settings do") {
  struct Case {
    std::string base;
    std::string members;
    Settings settings;
  };
  const std::vector<Case> cases{
      {"radial", R"("growth": {"Split Percent": 3})", {{"growth.split_percent", "3"}}},
      {"radial", R"("growth": {}, "growth.length.1": 30)", {{"growth.length.1", "30"}}},
      {"radial", R"("growth": {"model": "wheat"})", {{"growth.model", "wheat"}}},
      {"radial", R"("flowers": {"motifs": ["lily"]})", {{"flowers.motifs", "lily"}}},
      {"radial", R"("flowers": {"motifs": {"base": "lily"}})", {{"flowers.motifs", "lily"}}},
      {"radial", R"("background": {"type": "parang"})", {{"background.type", "parang"}}},
      {"radial", R"("palette": {"ground": "#123"})", {{"palette.ground", "#123"}}},
      {"radial", R"("palette": {"base": "lasem"})", {{"palette", "lasem"}}},
      {"radial",
       R"("palette": {"baths": [{"name": "tea", "color": "#a62"}]})",
       {{"palette", R"({"baths": [{"name": "tea", "color": "#a62"}]})"}}},
      {"lereng", R"("fields.1.width": 200)", {{"fields.1.width", "200"}}},
      {"lereng", R"("fields[1]": {"width": 200})", {{"fields.1.width", "200"}}},
  };
  for (const auto& [base, members, settings] : cases) {
    INFO(members);
    CHECK(stored(based_on(base, members)) == built_in_with(base, settings));
  }
}

TEST_CASE("Settings win over the keys beside a base") {
  CHECK(design_of(based_on("radial", R"("seed": 4)"), {{"seed", "5"}}).seed == 5);
  CHECK(stored(based_on("radial", R"("seed": 4)"), {{"base", "single"}}) ==
        built_in_with("single", {{"seed", "4"}}));
  CHECK(stored(based_on("radial", R"("growth": {"model": "lsystem", "axiom": "F"})"),
               {{"growth.model", "fibrous"}}) == built_in_with("radial", {}));
  CHECK(stored(based_on("radial", R"("output.width": 50)"), {{"output.size", "300x200"}}) ==
        built_in_with("radial", {{"output.size", "300x200"}}));
}

TEST_CASE("Only the keys beside a base are said to have no effect") {
  const auto warnings = [](const std::string& members) {
    return Recipe::parse(based_on("akar", members)).warnings();
  };
  CHECK(warnings(R"("layout": {"type": "single"})").empty());
  const std::vector<std::string> idle = warnings(R"("layout": {"type": "single", "stems": 3})");
  REQUIRE(idle.size() == 1);
  CHECK_THAT(idle.front(), mentions("layout.stems has no effect"));
}

TEST_CASE("A slip in a base or its changes is named") {
  CHECK_THAT(refusal(based_on("akra")), mentions(R"(did you mean "akar")"));
  CHECK_THAT(refusal(R"({"base": ["akar"]})"), mentions("the name of a built-in preset"));
  CHECK_THAT(refusal(based_on("radial", R"("growth.splt": 1)")), mentions("key growth.splt"));
  CHECK_THAT(refusal(based_on("radial", R"("seed": 1, "Seed": 2)")), mentions("given twice"));
  CHECK_THAT(refusal(based_on("lereng", R"("fields.width": 9)")), mentions("must be an index"));
  CHECK_THAT(refusal(based_on("radial", R"("growth": {"axiom": "F"})")), mentions("only when"));
  CHECK_THAT(refusal(based_on("radial", R"("seed": {})")), mentions("seed is {}"));
  CHECK_THAT(refusal(R"({"growth.iterations": 1})"), mentions(R"(needs a "base")"));
  CHECK_THROWS_WITH(Recipe::load("radial", {{"base", "akar"}}), mentions("file of your own"));
}

TEST_CASE("A preset with a base keeps its own name, and finds files only beside itself") {
  const support::Workplace place;
  const std::string preset = based_on("radial", R"("palette": "two.hex")");
  std::filesystem::create_directory(place.path("art"));
  place.write("art/mine.json", preset);
  place.write("art/two.hex", "000044\nffffff\n");
  place.write("two.hex", "440000\nffffff\n");
  CHECK(Recipe::load(place.path("art/mine.json").string()).name() == "mine");
  CHECK_THAT(place.run("presets art/mine.json").out, mentions("#000044"));
  CHECK_THAT(place.run("presets art/mine.json --set palette=two.hex").out, mentions("#440000"));
  CHECK_THAT(refusal(preset), mentions("cannot name a file"));
}
