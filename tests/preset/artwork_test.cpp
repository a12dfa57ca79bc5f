#include <set>

#include "batikroot/presets.hpp"
#include "preset/reading.hpp"
#include "preset/vat.hpp"

using namespace batikroot;

namespace {

std::string with_part(const std::string& part) {
  return R"({"flowers": {"motifs": [{"parts": [)" + part + "]}]}}";
}

std::string nested(int depth, const std::string& members) {
  std::string opening;
  std::string closing;
  for (int i = 0; i < depth; ++i) {
    opening += R"({"form": "group", )" + members + R"("parts": [)";
    closing += "]}";
  }
  return with_part(opening + "{}" + closing);
}

const std::string two_baths = R"({"palette": {"cloth": "#f0f0c8", "baths": [
    {"name": "indigo", "color": "#3c5064"}, {"name": "soga", "color": "#a06432"}]}})";

}  // namespace

TEST_CASE("A faulty motif is refused with its place") {
  const auto [json, message] = GENERATE(table<std::string, std::string>({
      {with_part(
           R"({"form": "group", "parts": [{}, {"form": "ribbon", "spines": [[0, 0], [1, 9]]}]})"),
       "flowers.motifs.0.parts.0.parts.1.spines.1.1 is 9"},
      {with_part(R"({"form": "ribbon", "spines": [[[0, 0], [1, 1]], [[0, 0], [1, 1], [2, 2]]]})"),
       "parts.0.spines must all have the same number of points"},
      {with_part(R"({"form": "ribbon", "spines": [[0, 0]]})"),
       "parts.0.spines must be at most 16 spines, each of 2 to 256 points"},
      {with_part(R"({"form": "ribbon", "profile": [[0.5, 1], [0.2, 1]]})"),
       "whose first numbers rise"},
      {with_part(R"({"form": "contour"})"), "parts.0.points must be 1 to 64 outlines"},
      {with_part(R"({"form": "group"})"), "parts.0.parts must have 1 to 64 parts"},
      {with_part(R"({"spines": [[0, 0], [1, 1]]})"),
       "spines applies only when form is ribbon, line or contour"},
      {with_part(R"({"count": [2.5, 4]})"), "it must be whole numbers"},
      {with_part(R"({"length": [2, 1]})"), "minimum not above the maximum"},
      {with_part(R"({"base": ["feather", "sidded"]})"), R"(parts.0.base.1 is "sidded")"},
      {with_part(R"({"isen": [{"type": "cecek", "depth": 2}]})"),
       "isen.0.depth applies only when type is a fitted filler"},
      {nested(15, ""), "passes the limit of 16 lists within each other"},
      {nested(3, R"("count": 20, )"), "flowers.motifs.0.parts must come to at most 6144 forms"},
      {nested(3, R"("scale": 3, )"), "at most 16 times the motif's size"},
      {R"({"shoots": [{"type": "fringe", "from": "tips"}]})",
       "shoots.0.from must be stems, roots or scrolls"},
  }));
  CHECK_THAT(refusal(json), mentions(message));
}

TEST_CASE("Of several bases the later wins, and the part's own keys win over all") {
  const auto part_of = [](const std::string& json) {
    return design_of(with_part(json)).dress.flowers.motifs.at(0).parts.at(0);
  };
  CHECK(part_of(R"({"base": ["feather", "night", "waxed"]})").fill == Ink::primary);
  CHECK(part_of(R"({"base": ["feather", "waxed", "night"]})").fill == Ink::accent);
  CHECK(part_of(R"({"base": ["feather", "waxed", "night"]})").outline ==
        Ink::primary);  // From night's own base.
  CHECK(part_of(R"({"base": ["feather", "waxed", "night"], "fill": "leaf"})").fill == Ink::leaf);
}

TEST_CASE("Every built-in motif reads without a warning, as a user's own would") {
  for (const BuiltIn& motif : built_in_motifs()) {
    INFO(motif.name);
    CHECK(Recipe::parse(R"({"seeds": {"motifs": [)" + motif.json + "]}}").warnings().empty());
  }
}

TEST_CASE("Baths give the cloth, each dye, and the product of both") {
  const Palette palette = design_of(two_baths).palette;
  CHECK(palette[Ink::ground] == Color{240, 240, 200});
  CHECK(palette[Ink::accent] == Color{60, 80, 100});
  CHECK(palette[Ink::primary] == Color{160, 100, 50});
  CHECK(palette[Ink::deep] == Color{60 * 160 / 240, 80 * 100 / 240, 100 * 50 / 200});
  CHECK(palette[Ink::line] == palette[Ink::deep]);

  const Palette dark = design_of(two_baths, {{"palette.ground", "Soga + indigo"}}).palette;
  CHECK(dark[Ink::ground] == palette[Ink::deep]);
  CHECK(dark[Ink::line] == palette[Ink::ground]);
}

TEST_CASE("A recipe keeps its baths, so that changing one changes its overdye too") {
  const std::string text = stored(two_baths);
  CHECK(stored(text) == text);
  CHECK(design_of(text, {{"palette.baths.1.color", "#f07864"}}).palette[Ink::deep] ==
        Color{60, 40, 50});
}

TEST_CASE("Cracked wax lets in the last bath that it kept out") {
  const preset::Design design = design_of(two_baths, {{"palette.tone", "#123456"}});
  const auto seeped = [&](Ink ink) {
    const std::optional<Ink> into = design.dress.seepage.value()[static_cast<std::size_t>(ink)];
    return into ? std::optional(design.palette[*into]) : std::nullopt;
  };
  CHECK(seeped(Ink::ground) == design.palette[Ink::primary]);
  CHECK(seeped(Ink::accent) == design.palette[Ink::deep]);
  CHECK_FALSE(seeped(Ink::deep));
  CHECK_FALSE(seeped(Ink::tone));
  CHECK_FALSE(design_of("{}").dress.seepage);
}

TEST_CASE("Faulty baths are refused, and doubtful ones warned of") {
  CHECK_THAT(refusal(two_baths, {{"palette.leaf", "indgo"}}),
             mentions("any of the baths in indigo+soga"));
  CHECK_THAT(refusal(two_baths, {{"palette.baths.1.name", "Indigo"}}),
             mentions("another bath's name"));
  CHECK_THAT(refusal(two_baths, {{"palette.baths.1.name", "../x"}}),
             mentions("letters, digits and dashes"));
  CHECK_THAT(refusal(two_baths, {{"palette.baths", "[]"}}), mentions("1 to 8 baths"));
  CHECK_THAT(refusal(two_baths, {{"palette.baths.2.name", "red"}}),
             mentions("must have a name and a color"));
  CHECK_THAT(refusal("{}", {{"palette.cloth", "#fff"}}), mentions("applies only with baths"));
  CHECK_THAT(Recipe::parse(two_baths, {{"palette.baths.0.color", "#fff"}}).warnings().at(0),
             mentions("lighter than the cloth"));
  CHECK_THAT(Recipe::parse(two_baths, {{"palette.base", "sogan"}}).warnings().at(0),
             mentions("baths has no effect"));
}

TEST_CASE("The presets that are dyed in baths have at most five colours") {
  const preset::Design design =
      Recipe::load(GENERATE("akar", "akar-sogan", "semen", "buketan")).data().design;
  std::set<std::optional<Dips>> dips(design.vat.dips.begin(), design.vat.dips.end());
  CHECK(dips.size() <= 5);
  CHECK_FALSE(dips.contains(std::nullopt));
  CHECK(design.dye + design.weave == 0);
}

TEST_CASE("A preset may give the numbers of every layout, but setting an idle one is warned of") {
  const std::string ready = R"({"layout": {"groups": 2, "stems": 9, "count": 3, "tuft": 5}})";
  CHECK(Recipe::parse(ready).warnings().empty());
  CHECK(Recipe::parse(ready, {{"layout.type", "scatter"}}).warnings().empty());
  CHECK_THAT(Recipe::parse(ready, {{"layout.count", "7"}}).warnings().at(0),
             mentions("layout.count has no effect"));
}
