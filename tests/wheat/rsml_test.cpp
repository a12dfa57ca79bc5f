#include <algorithm>

#include "support/catch.hpp"
#include "support/program.hpp"

namespace {

/// Steps of 100 units from (500, 900).
std::string rsml_of(const std::string& growth, const std::string& name = "plant") {
  const support::Workplace here;
  here.write("p.json", R"({"name": ")" + name +
                           R"(", "layout": {"type": "fixed", "points": [[500, 900]]},
                           "growth": {"model": "lsystem", "step": 100, )" +
                           growth + "}}");
  REQUIRE(here.run("generate --preset p.json -o out.RSML").status == 0);
  return here.read("out.RSML");
}

/// "(" for each root that opens and ")" for each that closes.
std::string nesting_of(const std::string& rsml) {
  std::string nesting;
  for (std::size_t at = 0; (at = rsml.find('<', at)) != std::string::npos; ++at) {
    if (rsml.compare(at, 6, "<root ") == 0) nesting += '(';
    if (rsml.compare(at, 7, "</root>") == 0) nesting += ')';
  }
  return nesting;
}

int occurrences(const std::string& text, const std::string& part) {
  int count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string::npos; ++at) ++count;
  return count;
}

}  // namespace

TEST_CASE("laterals nest in their parent, and start on it") {
  const std::string rsml = rsml_of(R"("axiom": "!(0.08)F[!(0.02)-F[+F]F]F[+F]FfF")");
  CHECK(nesting_of(rsml) == "((())())()");
  CHECK_THAT(rsml, mentions(R"(<root id="2">
  <properties><parent-node value="1"/></properties>
  <geometry><polyline>
    <point x="500" y="800"/>
    <point x="600" y="800"/>
    <point x="700" y="800"/>
  </polyline></geometry>
  <functions><function name="diameter" domain="polyline">
    <sample value="2"/>
    <sample value="2"/>
    <sample value="2"/>
  </function></functions>)"));
}

TEST_CASE("deep nesting is capped, and no root is lost") {
  const std::string nesting =
      nesting_of(rsml_of(R"("axiom": "A", "rules": ["A -> F[+A]"], "iterations": 20000)"));
  CHECK(std::ranges::count(nesting, '(') == 20'000);
  CHECK(std::ranges::count(nesting, ')') == 20'000);
  CHECK(nesting.find(')') == 201);
}

TEST_CASE("an empty drawing still has the root that the schema demands") {
  const std::string rsml = rsml_of(R"("axiom": "X")", "a&b");
  CHECK(nesting_of(rsml) == "()");
  CHECK(occurrences(rsml, "<point ") == 2);
  CHECK(occurrences(rsml, "a&b") == 0);
}

TEST_CASE("every segment is written once, with a diameter, in its own plant") {
  const support::Workplace here;
  here.write("p.json", R"({"layout": {"type": "radial", "groups": 3, "stems": 2},
                           "growth": {"iterations": 4, "split_percent": 100}})");
  REQUIRE(here.run("generate --preset p.json -o out.rsml").status == 0);
  const std::string rsml = here.read("out.rsml");
  CHECK(occurrences(rsml, "<plant ") == 3);
  CHECK(occurrences(rsml, "<root ") == 6 * 8);
  CHECK(occurrences(rsml, "<point ") == 6 * (15 + 8));
  CHECK(occurrences(rsml, "<sample ") == 6 * (15 + 8));
}

TEST_CASE("wheat reports its roots, and is written in centimetres") {
  const support::Workplace here;
  const support::Outcome outcome =
      here.run("generate --preset wheat-figure-11 --set growth.moisture=0.4 -o out.rsml --json");
  CHECK_THAT(outcome.out, mentions(R"("primary_roots": 4, "secondary_roots": 15)"));
  const std::string rsml = here.read("out.rsml");
  CHECK_THAT(rsml, mentions("<unit>cm</unit>\n  <resolution>7</resolution>") && mentions(" z=\""));
  // Readers index the properties by root, so the main roots need one too.
  CHECK(occurrences(rsml, "<parent-node ") == occurrences(rsml, "<root "));
  CHECK(occurrences(rsml, "<parent-node value=\"-1\"") == 19);
}

// archiDART and CPlantBox take a diameter in its declared unit, and not by the resolution.
TEST_CASE("wheat's diameters are in centimetres") {
  const support::Workplace here;
  REQUIRE(here.run("generate wheat --set growth.time=0.3 --set growth.scale=20 --set roots.width=3 "
                   "-o out.rsml")
              .status == 0);
  const std::string rsml = here.read("out.rsml");
  CHECK_THAT(rsml, mentions("<label>diameter</label><type>float</type><unit>cm</unit>"));
  CHECK(occurrences(rsml, "<sample value=\"0.15\"/>") == occurrences(rsml, "<point "));
}
