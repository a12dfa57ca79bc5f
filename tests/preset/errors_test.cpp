#include "batikroot/presets.hpp"
#include "preset/reading.hpp"

using namespace batikroot;

namespace {

using Cases = std::initializer_list<std::pair<std::string, std::string>>;

void check_refusals(Cases cases) {
  for (const auto& [json, message] : cases) {
    INFO(json.substr(0, 200));
    CHECK_THAT(refusal(json), mentions(message));
  }
}

std::string repeated(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

}  // namespace

TEST_CASE("An unknown key or name gets the nearest") {
  check_refusals({
      {growth(R"("split_precent": 1)"), R"(growth.split_precent (did you mean "split_percent"?))"},
      {growth(R"("split": 1)"), R"(did you mean "split_percent")"},
      {R"({"deviation": 1})", "did you mean growth.deviation"},
      {R"({"canvas": {"zzz": 1}})", "unknown key canvas.zzz; it must be width, height or repeat"},
      {R"({"background": {"type": "kawong"}})", R"(did you mean "kawung")"},
      {R"({"palette": "sogen"})", R"(did you mean "sogan")"},
      {R"({"palette": {"gruond": "#000"}})", R"(did you mean "ground")"},
      {R"({"flowers": {"motifs": ["melatti"]}})", R"(flowers.motifs.0 is "melatti")"},
      {growth(R"("container": {"shape": "polygon", "pionts": []})"), R"(did you mean "points")"},
  });
}

TEST_CASE("A wrong value is shown with its key and what is allowed") {
  check_refusals({
      {growth(R"("split_percent": 150)"),
       "growth.split_percent is 150; it must be a number from 0 to 100"},
      {growth(R"("iterations": 1.5)"), "growth.iterations is 1.5; it must be a whole number"},
      {growth(R"("iterations": true)"), "growth.iterations is true"},
      {growth(R"("iterations": null)"), "growth.iterations is null"},
      {growth(R"("deviation": nan)"), "growth.deviation is \"nan\""},
      {growth(R"("deviation": 1e999)"), "growth.deviation is \"1e999\""},
      {growth(R"("length": [20, 10])"), "growth.length is [20,10]; it must be [minimum, maximum]"},
      {growth(R"("length": [1, 2, 3])"), "growth.length is [1,2,3]"},
      {growth(R"("length": 10,20)"), "comma"},
      {growth(R"("iterations": 1,000)"), "comma"},
      {growth(R"("mirror": 2)"), "true or false"},
      {R"({"growth": []})", "growth is []; it must be an object"},
      {R"({"seed": -1})", "seed is -1; it must be a whole number from 0 to 18446744073709551615"},
      {R"({"seed": 18446744073709551616})", "seed is 18446744073709551616"},
      {R"({"seed": 1e19})", "seed is"},
      {R"({"canvas": {"width": 15}})", "from 16 to 20000"},
      {R"({"output": {"width": "3ft"}})", "output.width: \"3ft\" must be"},
      {R"({"output": {"width": 10.5}})", "whole pixels"},
      {R"({"output": {"tiles": "0x2"}})", "output.tiles: \"0x2\" must be"},
      {R"({"palette": {"line": "red"}})", "palette.line is \"red\"; it must be a colour"},
      {R"({"palette": ["#fff"]})", "2 to 11 colours"},
      {R"({"version": 2, "future": 1})", "needs a newer batikroot"},
      {"[]", "it must be an object"},
  });
}

TEST_CASE("A key of another model or shape says whose it is") {
  check_refusals({
      {growth(R"("moisture": 0.5)"), "growth.moisture applies only when model is wheat"},
      {growth(R"("container": {"shape": "rectangle", "radius": 5})"),
       "growth.container.radius applies only when shape is circle"},
  });
}

TEST_CASE("A key may be given once, in whatever case") {
  check_refusals({
      {growth(R"("curl": 1, "curl": 1)"), "growth.curl is given twice"},
      {R"({"seed": 1, "Seed": 2})", "given twice"},
  });
}

TEST_CASE("Broken syntax gives its line, and names a stray character") {
  check_refusals({
      {"", "empty"},
      {" // nothing\n", "empty"},
      {"{\r\n/* a\r\nb */\r\n\"seed\": 1\r\n\"name\": \"x\"}", "line 5"},
      {"{\n\"seed\": 1", "line 2"},
      {"{\n‘seed’: 1}", "line 2: the character ‘"},
      {"{\"name\": \"x”\n}", "curly ”"},
      {"{seed: 1}", "double quotes"},
      {"{} {}", "line 1"},
      {"{} /* open", "no closing */"},
      {std::string("{\"seed\": 1}\0x", 13), "control character 0"},
      {R"({"name": "a\d"})", R"(must be written \\)"},
  });
}

TEST_CASE("Size, depth and expansion are bounded") {
  const std::string padded = "{}" + std::string((8U << 20U) - 2, ' ');
  check_refusals({
      {padded, "(accepted)"},
      {padded + " ", "limit of 8 MiB"},
      {"{\"name\":" + repeated("[", 63) + repeated("]", 63) + "}", "name is [[["},
      {"{\"name\":" + repeated("[", 64) + repeated("]", 64) + "}", "limit of 64 levels"},
      {repeated("[", 1'000'000), "limit of 64 levels"},
      {R"({"seeds": {"motifs": [)" + repeated("\"seed\",", 20'000) + "]}}", "limit of 10000"},
  });
}

TEST_CASE("A split_percent below 1 is legal but gets a warning") {
  const auto warnings = [](const std::string& value) {
    return Recipe::parse("{}", {{"growth.split_percent", value}}).warnings();
  };
  REQUIRE(warnings("0.15").size() == 1);
  CHECK_THAT(warnings("0.15").front(), mentions("percentage"));
  CHECK(warnings("0").empty());
  CHECK(warnings("15").empty());
}

TEST_CASE("A count that the layout ignores gets a warning") {
  const auto warnings = Recipe::parse("{}", {{"layout.count", "30"}}).warnings();
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings.front(), mentions("layout.count has no effect"));
}

TEST_CASE("A fixed place where nothing can grow is refused on reading") {
  const std::string preset = R"({"layout": {"type": "fixed", "points": [[500, 20]]}})";
  CHECK(refusal(preset) == "(accepted)");
  CHECK_THAT(refusal(preset, {{"borders.0.width", "50"}}), mentions("[500, 20]"));
}

TEST_CASE("Two rules with nothing between them are refused") {
  CHECK_THAT(refusal(growth(R"("model": "lsystem", "rules": ["F -> F+F G -> GG"])")),
             mentions("a second arrow"));
}
