#include "preset/reading.hpp"

using namespace batikroot;

namespace {

const std::string two_fields = R"({
  "growth": {"iterations": 9, "swerve": 30, "spacing": 5}, "flowers": {"motifs": ["lotus"]},
  "shoots": [{"size": 8}], "background": {"type": "tanahan", "cell": 5, "gap": 1},
  "division": {"type": "halves"},
  "fields": [
    {"growth": {"swerve": 180}, "flowers": {"radius": 20}, "background": {"gap": 2}},
    {"growth": {"model": "lsystem", "iterations": 9}, "shoots": [], "background": {"type": "dots"}}]})";

}  // namespace

TEST_CASE("A field takes from the top level all that it does not give, and so does its recipe") {
  for (const std::string& json : {two_fields, stored(two_fields)}) {
    const preset::Design design = design_of(json, {{"growth.deviation", "7"}});
    const preset::FieldDesign& first = design.fields.at(0);
    CHECK(first.growth.fibrous.iterations == 9);
    CHECK(first.growth.fibrous.deviation == 7);
    CHECK(first.growth.fibrous.swerve == 180);
    CHECK(first.dress.flowers.motifs.at(0).name == "lotus");
    CHECK(first.dress.shoots.size() == 1);
    CHECK((first.dress.ground.cell == 5 && first.dress.ground.gap == 2));

    const preset::FieldDesign& second = design.fields.at(1);
    CHECK(second.growth.lsystem.iterations == 9);
    CHECK(second.layout.type == grow::LayoutType::center);
    CHECK(second.dress.shoots.empty());
    CHECK((second.dress.ground.cell == 0 && second.dress.ground.gap == 4));
  }
}

TEST_CASE("A division with no field for its body uses the design itself") {
  const preset::Design design =
      design_of(growth(R"("iterations": 3)"), {{"division.type", "bands"}});
  REQUIRE(design.fields.size() == 1);
  CHECK(design.fields[0].growth.fibrous.iterations == 3);
  CHECK(design_of(R"({"fields": [{"edges": "all"}]})").fields.size() == 2);
}

TEST_CASE("A built-in lattice gives its keys, and the recipe holds them by value") {
  const std::string json = R"({"background": {"type": "Kawung_Bold", "cell": 33}})";
  const compose::Ground ground = design_of(json).dress.ground;
  CHECK((ground.type == compose::GroundType::lattice && ground.cell == 33));
  CHECK(ground.fill == Ink::deep);
  CHECK_THAT(stored(json), mentions(R"("background":{"type":"lattice")"));
  CHECK(design_of(stored(json)).dress.ground.name == "kawung-bold");
  // A setting replaces the whole lattice, and can then reach into the new one.
  const compose::Ground other = design_of(stored(json), {{"background.type", "parang-rusak"},
                                                         {"background.motifs.0.warp", "1"}})
                                    .dress.ground;
  CHECK((other.cell == 70 && other.angle == -45 && other.motifs.at(0).warp == 1));
}

TEST_CASE("A faulty field or ground is refused with its place") {
  const auto [json, message] = GENERATE(table<std::string, std::string>({
      {R"({"fields": [{}, {"growth": {"spacing": -1}}]})", "fields.1.growth.spacing is -1"},
      {R"({"fields": [{"bare": true, "shoots": []}]})", "shoots applies only when bare is false"},
      {R"({"fields": [{"inks": {"ground": "blue"}}]})", R"(fields.0.inks.ground is "blue")"},
      {R"({"fields": [{"palette": "indigo"}]})", "unknown key fields.0.palette"},
      {R"({"background": {"type": "parang-rusac"}})", "parang-rusak"},
      {R"({"background": {"type": "lattice"}})", "background.motifs must name at least one"},
      {R"({"background": {"type": "ombak", "row": [1, 0]}})", "background.row must rise"},
      {R"({"background": {"type": "clouds", "grades": []}})", "must have 1 to 16 inks"},
  }));
  CHECK_THAT(refusal(json), mentions(message));
}

TEST_CASE("A setting inside a list that a field takes from the top level changes a copy of it") {
  const auto cloth = [](const std::string& field) {
    return R"({"division": {"type": "halves"}, "flowers": {"motifs": ["lotus", "lily"]},
      "shoots": [{"size": 8, "gap": 1}, {"size": 9, "motifs": ["bud", "leaf"]}, {"size": 7}],
      "fields": [{}, {)" +
           field + "}]}";
  };
  CHECK(stored(cloth(""),
               {{"fields.1.flowers.motifs.2", "peony"}, {"fields.1.flowers.motifs.0", "bud"}}) ==
        stored(cloth(R"("flowers": {"motifs": ["bud", "lily", "peony"]})")));
  CHECK(stored(cloth(""), {{"fields.1.shoots.0", "null"},
                           {"fields.1.shoots.0.motifs.0", "null"},
                           {"fields.1.shoots.1", R"({"gap": 5})"}}) ==
        stored(cloth(R"("shoots": [{"size": 9, "motifs": ["leaf"]}, {"gap": 5}])")));
  for (const char* list : {"leading", "shoots", "seeds.motifs", "flowers.motifs"}) {
    const std::string key = std::string("fields.5.") + list;
    const std::string last =
        key + ".0." + (key.ends_with("motifs") ? "description" : "motifs.0.description");
    CHECK(Recipe::load("kain", {{last, "A note"}}).to_json() == Recipe::load("kain").to_json());
  }
}

TEST_CASE("A leading entry with no motif is left out, with a warning unless it was emptied") {
  const std::string bird = R"({"leading": [{"motifs": "phoenix", "count": 2}]})";
  const Recipe emptied = Recipe::parse(bird, {{"leading.0.motifs", "[]"}});
  CHECK(emptied.to_json() == stored("{}"));
  CHECK(emptied.warnings().empty());
  CHECK(Recipe::parse(R"({"leading": [{}]})").warnings() ==
        std::vector<std::string>{"leading.0.motifs names no motif, so the entry is left out"});
}
