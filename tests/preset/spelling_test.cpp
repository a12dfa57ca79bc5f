#include "core/encoding.hpp"
#include "preset/reading.hpp"

using namespace batikroot;

namespace {

template <class Unit>
std::string bytes_of(const std::basic_string<Unit>& text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof unit; ++i) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof unit - 1 - i : i));
    }
  }
  return bytes;
}

}  // namespace

TEST_CASE("Every encoding gives the clean file's recipe") {
  const bool big_endian = GENERATE(false, true);
  const std::u16string narrow = uR"({"name": "café 🌿"})";
  const std::u32string wide = UR"({"name": "café 🌿"})";
  for (const std::string& bytes :
       {bytes_of(narrow, big_endian), bytes_of(u"\uFEFF" + narrow, big_endian),
        bytes_of(wide, big_endian), bytes_of(U"\uFEFF" + wide, big_endian),
        std::string("\xEF\xBB\xBF{\"name\": \"café 🌿\"}")}) {
    CHECK(design_of(bytes).name == "café 🌿");
  }
  CHECK(design_of("{\x93name\x94: \"caf\xE9 \x80\"}").name == "café €");
  CHECK_THAT(Recipe::parse("{\"name\": \"caf\xE9\"}").warnings().at(0), mentions("Windows-1252"));
  CHECK(design_of("{\"name\": \"é ü \xE9\"}").name == "é ü é");
}

TEST_CASE("Broken Unicode never reaches a recipe") {
  CHECK(to_utf8(bytes_of(std::u16string{u'a', char16_t{0xD800}, u'b'}, false)) == "a\uFFFDb");
  CHECK(to_utf8("\xC0\xAF") == "À¯");
  CHECK(excerpt("a\nb\xFF") == "a b\uFFFD");
  CHECK(excerpt("ééé", 3) == "éé...");
}

TEST_CASE("Comments, line ends, trailing commas and unusual blanks change nothing") {
  const std::string text = GENERATE(
      as<std::string>{}, "// top\r\n{\r\n\"seed\": 7, // why\r\n}\r\n", "// old Mac\r{\"seed\": 7}",
      "{/* a \" } */ \"seed\"\u00A0:\t7}", "{“seed”: “7”}", "{„seed“: 7}", "{\"seed\": 7}\x1A",
      R"({"seed": 7, "growth": {"length": [10, 20, /* last */ ],},})");
  CHECK(stored(text) == stored(R"({"seed": 7})"));
}

TEST_CASE("What looks like syntax inside a string stays text") {
  for (const std::string text : {"a // b", "/* c */", "[1,]", "say “hi”, then", "0,5"}) {
    CHECK(design_of("{\"description\": \"" + text + "\"}").description == text);
  }
}

TEST_CASE("Keys and names match in any case") {
  CHECK(stored(R"({"Layout": {"TYPE": "Radial"}, "background": {"type": "KAWUNG"},
                   "canvas": {"repeat": "Half_Drop"}, "growth": {"Split_Percent": 9},
                   "palette": "Indigo"})") ==
        stored(R"({"layout": {"type": "radial"}, "background": {"type": "kawung"},
                   "canvas": {"repeat": "half-drop"}, "growth": {"split_percent": 9},
                   "palette": "indigo"})"));
}

TEST_CASE("A number may be spelled in any way that has one meaning") {
  for (const std::string text : {"15", "\"15\"", "15.0", "1.5e1", "015", "+15", "\" 15 \""}) {
    CHECK(design_of(growth("\"iterations\": " + text)).growth.fibrous.iterations == 15);
  }
  for (const std::string text : {"0,5", "\"0,5\"", ".5", "0,500"}) {
    CHECK(design_of(growth("\"direction_weight\": " + text)).growth.fibrous.direction_weight ==
          0.5);
  }
  CHECK(design_of(growth(R"("direction": −90)")).growth.fibrous.direction == -90);
  CHECK(design_of(growth(R"("die_percent": "7%")")).growth.fibrous.die_percent == 7);
  CHECK(design_of(growth(R"("length": [1,5])")).growth.fibrous.length == Interval{1, 5});
  CHECK(design_of(growth(R"("length": 4)")).growth.fibrous.length == Interval{4, 4});
}

TEST_CASE("Seeds keep all 64 bits") {
  CHECK(design_of(R"({"seed": 010})").seed == 10);
  for (const std::uint64_t seed : {0ULL, 9007199254740993ULL, 18446744073709551615ULL}) {
    const std::string digits = std::to_string(seed);
    CHECK(design_of("{\"seed\": " + digits + "}").seed == seed);
    CHECK(design_of(stored("{}", {{"seed", digits}})).seed == seed);
    CHECK(Recipe::parse("{}").with_seed(seed).seed() == seed);
  }
}

TEST_CASE("Widths and tiles are read as people write them") {
  using preset::Unit;
  const auto [text, value, unit] = GENERATE(table<std::string, double, Unit>({
      {"4000", 4000, Unit::px},
      {"4000px", 4000, Unit::px},
      {"30 CM", 30, Unit::cm},
      {"2,5cm", 2.5, Unit::cm},
      {"300mm", 300, Unit::mm},
      {"12in", 12, Unit::in},
      {"12\"", 12, Unit::in},
  }));
  const auto output = design_of("{}", {{"output.width", text}, {"output.tiles", "3 × 2"}}).output;
  CHECK(output.width.value == value);
  CHECK(output.width.unit == unit);
  CHECK(output.columns == 3);
  CHECK(output.rows == 2);
}

TEST_CASE("A name is made safe for a file") {
  const auto name = [](const std::string& text) {
    return Recipe::parse("{}", {{"name", text}}).name();
  };
  CHECK(name("akar_serabut-2") == "akar_serabut-2");
  CHECK(name("kain é") == "kain é");
  CHECK(name("../../up") == "up");
  CHECK(name("a/b\\c<&>d") == "a-b-c-d");
  CHECK(name("--help") == "help");
  CHECK(name("..") == "batik");
  CHECK(name(std::string(1000, 'x')).size() == 100);
}
