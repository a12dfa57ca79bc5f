#include "generate/fixture.hpp"

using namespace batikroot;
using namespace batikroot::test;

namespace {

/// From reading and from drawing, at a small size.
std::string warnings_of(const std::string& preset, std::vector<Setting> settings,
                        Report* report = nullptr) {
  settings.push_back({"output.width", "100"});
  const Recipe recipe =
      preset == "{}" ? Recipe::parse(preset, settings) : Recipe::load(preset, settings);
  const Report drawn = generate(recipe, {});
  if (report != nullptr) *report = drawn;
  std::string all;
  for (const auto* list : {&recipe.warnings(), &drawn.warnings}) {
    for (const std::string& warning : *list) all += warning + "\n";
  }
  return all;
}

}  // namespace

TEST_CASE("a key that moves no pixel is named, with one that does") {
  const auto [preset, idle, working] = GENERATE(table<std::string, Setting, Setting>({
      {"radial", {"flowers.radius", "[40,80]"}, {"growth.flower_room", "[60]"}},
      {"{}", {"growth.seed_room", "50"}, {"growth.spacing", "9"}},
      {"{}", {"growth.swerve", "5"}, {"growth.spacing", "9"}},
      {"{}", {"layout.count", "3"}, {"layout.groups", "3"}},
      {"{}", {"layout.points", "[[9,9]]"}, {"layout.type", "fixed"}},
      {"{}", {"leaves.motifs", "sickle"}, {"leaves.percent", "50"}},
      {"{}", {"tips.radius", "20"}, {"tips.bud_percent", "50"}},
      {"{}", {"strewn.gap", "2"}, {"strewn.motifs", "bud"}},
      {"{}", {"background.cell", "30"}, {"background.type", "dots"}},
      {"{}", {"walls.width", "9"}, {"growth.container", R"({"shape": "circle"})"}},
      {"{}", {"seeds.motifs.0.parts.0.lobe_depth", "0.5"}, {"seeds.motifs.0.parts.0.lobes", "7"}},
      {"{}", {"palette.crack", "#fff"}, {"palette.line", "#fff"}},
      {"lsystem/koch-square", {"growth.divisor", "3"}, {"growth.step", "90"}},
      {"lsystem/koch-square", {"growth.size", "90"}, {"layout.margin", "90"}},
      {"lsystem/weed", {"roots.isen", "{}"}, {"roots.width", "9"}},
  }));
  std::vector<Setting> base;
  if (preset == "{}") base = {{"growth.iterations", "6"}};
  if (preset == "lsystem/weed") base = {{"growth.iterations", "2"}};
  Report plain;
  Report with_idle;
  Report with_both;
  CAPTURE(idle.key);
  CHECK(warnings_of(preset, base, &plain).empty());
  base.push_back(idle);
  const std::string warnings = warnings_of(preset, base, &with_idle);
  CHECK(with_idle.pixel_hash == plain.pixel_hash);
  CHECK_THAT(warnings, mentions(idle.key + " has no effect") &&
                           mentions(working.key.substr(working.key.rfind('.') + 1)));
  base.push_back(working);
  warnings_of(preset, base, &with_both);
  CHECK(with_both.pixel_hash != plain.pixel_hash);
}

TEST_CASE("only the user's own keys are doubted") {
  CHECK(Recipe::load("radial", {{"layout.type", "scatter"}, {"growth.spacing", "0"}})
            .warnings()
            .empty());
  CHECK(Recipe::parse(R"({"hairs": {"ink": "deep"}})").warnings().size() == 1);
  CHECK_THAT(warnings_of("{}", {{"palette", "indigo"}, {"output.style", "outline"}}),
             mentions("palette has no effect in this style"));
  CHECK_THAT(warnings_of("{}", {{"output.quality", "50"}}), mentions("but on a JPEG"));
}

TEST_CASE("the stems of leading motifs are reported only if nearly all are blocked") {
  const Setting hemmed_in{"seed", "338"};  // 12 of its 20 are.
  CHECK(warnings_of("semen", {hemmed_in}).empty());
  CHECK_THAT(warnings_of("semen", {hemmed_in, {"growth.spacing", "200"}}), mentions("most stems"));
}

TEST_CASE("blocked stems are reported, with keys that free them") {
  const auto [preset, crowding] = GENERATE(table<std::string, Setting>(
      {{"pot", {"growth.spacing", "18"}}, {"radial", {"layout.stems", "24"}}}));
  Report blocked;
  const std::string warning = warnings_of(preset, {crowding}, &blocked);
  REQUIRE_THAT(warning, mentions("most stems"));
  std::vector<Setting> settings{crowding};
  for (const std::string key : {"growth.seed_room", "growth.trunk"}) {
    const std::size_t value = warning.find(key + "=") + key.size() + 1;
    settings.push_back({key, warning.substr(value, warning.find(' ', value) - value)});
  }
  Report freed;
  CHECK(warnings_of(preset, settings, &freed).empty());
  CHECK(freed.segments > blocked.segments + 500);
}

TEST_CASE("a plant that is mostly cut off, or hidden by its own lines, is reported") {
  CHECK_THAT(warnings_of("wheat", {{"growth.spacing", "12"}}),
             mentions("of the plant was cut off"));
  std::vector<Setting> tree{
      {"growth.model", "lsystem"},
      {"growth.axiom", "A(1,10)"},
      {"growth.rules", "A(l,w) -> !(w)F(l)[&(45)A(l*0.6,w*0.7)]/(137)A(l*0.9,w*0.7)"}};
  CHECK_THAT(warnings_of("{}", tree), mentions("growth.width_unit=0.01"));
  tree.push_back({"growth.width_unit", "0.01"});
  CHECK(warnings_of("{}", tree).empty());
  CHECK_THAT(Recipe::parse("{}", tree).to_json(), mentions(R"("width_unit":0.01)"));
}

TEST_CASE("a doubtful palette or wall is reported") {
  const auto [key, value, message] = GENERATE(table<std::string, std::string, std::string>({
      {"palette", "244,234,210", "RGB triples are not read, so write #f4ead2"},
      {"palette", "#0b3d2e,#f4e9d8,#f2a541,#c8553d", "primary is #c8553d"},
      {"palette", "#0b3d2e,#f4e9d8,#c8553d,#f2a541", "hollow"},
      {"palette", "#f4ead2,#e8dcc0", "will hardly show"},
      {"growth.container", R"({"shape": "polygon", "points": [[0,0],[900,900],[900,0],[0,900]]})",
       "crosses itself"},
  }));
  CHECK_THAT(warnings_of("{}", {{key, value}, {"growth.iterations", "2"}}), mentions(message));
  CHECK_THROWS_WITH(Recipe::parse(R"({"palette": [[255, 0, 16], [0, 0, 0]]})"),
                    mentions("#ff0010,#000000"));
  CHECK(Recipe::parse("{}", {{"palette", "#f4ead2,#23160e,#a0522d"}}).warnings().empty());
}

TEST_CASE("a density that a JPEG cannot hold is reported") {
  const support::Workplace place;
  const auto warnings = [&](const char* dpi, const char* file) {
    return generate(small_recipe({{"output.width", "10cm"}, {"output.dpi", dpi}}),
                    {{place.path(file)}})
        .warnings;
  };
  CHECK_THAT(warnings("72.5", "a.jpg").at(0), mentions("9.93 cm wide and not 10"));
  CHECK(warnings("72.5", "a.png").empty());
  CHECK(warnings("72", "a.jpg").empty());
}

TEST_CASE("a leading motif that finds no room is named") {
  const Report report = generate(
      small_recipe({{"leading", R"([{"motifs": "butterfly", "size": 60, "count": 30}])"}}), {});
  CHECK_THAT(report.warnings.at(0), mentions("leading.0: ") && mentions("found no room"));
}

TEST_CASE("a field that is too small for what it holds is named, with what to change") {
  const auto [field, message] = GENERATE(table<std::string, std::string>({
      {R"({"width": 8})", "fields.1 is too small for its seams"},
      {R"({"margin": 60})", "fields.1 is too small for its plants"},
      {R"({"seeds": {"radius": 200}})", "fields.1 is too small for its seeds"},
      {R"({"background": {"type": "kawung-bold", "cell": 300}})", "too small for its ground"},
      {R"({"leading": {"motifs": ["sawat"]}})", "fields.1 is too small for leading.0"},
  }));
  std::vector<Setting> settings{
      {"canvas", R"({"width": 400, "height": 200, "repeat": "straight"})"},
      {"growth.iterations", "4"},
      {"layout.type", "center"},
      {"division", R"({"type": "bands", "angle": 0})"},
      {"fields", R"([{"width": 100, "bare": true}, {"width": 100}])"}};
  CHECK(warnings_of("{}", settings).empty());
  settings.push_back({"fields.1", field});
  if (field.find("width") == std::string::npos) settings.push_back({"fields.1.width", "100"});
  CHECK_THAT(warnings_of("{}", settings), mentions(message));
}

TEST_CASE("a field that the division has no place for is named, and too many are refused") {
  const Setting three{"fields", R"([{"bare": true}, {"bare": true}, {"bare": true}])"};
  CHECK_THAT(warnings_of("{}", {three, {"division.type", "halves"}}),
             mentions("fields.2 does not appear"));
  CHECK_THROWS_WITH(warnings_of("{}", {{"division", R"({"type": "islands", "size": 8})"}}),
                    mentions("limit of 2000 fields"));
}
