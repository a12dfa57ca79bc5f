#include "support/program.hpp"

#include "support/catch.hpp"

namespace {

constexpr const char* latin1_file =
    "Bad {\r\n angle 4\r\n axiom f[\r\n}\r\n"
    "Caf\xE9 { ; Latin-1\r\n angle 4\r\n axiom F\r\n F=F+F\r\n}\r\n\x1A";

std::string pixel_hash(const support::Outcome& outcome) {
  REQUIRE(outcome.status == 0);
  return outcome.out.substr(outcome.out.find("pixel_hash"), 30);
}

}  // namespace

TEST_CASE("derive prints the string of an L-system, and of nothing else") {
  const support::Workplace here;
  CHECK(here.run("derive --preset lsystem/algae --set growth.iterations=5").out ==
        "ABAABABAABAAB\n");
  const support::Outcome fibrous = here.run("derive --preset radial");
  CHECK(fibrous.status == 2);
  CHECK_THAT(fibrous.err, mentions("growth.model"));
  CHECK(here.run("derive").status == 2);
}

TEST_CASE("check finds a bad rule") {
  const support::Workplace here;
  here.write("bad.json", R"({"growth": {"model": "lsystem", "rules": ["A -> B", "AB -> C"]}})");
  const support::Outcome outcome = here.run("check bad.json");
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, mentions("bad.json: growth.rules: rule 2, column 2"));
}

TEST_CASE("a Fractint file is listed, read beside its preset, and not needed again") {
  const support::Workplace here;
  here.write("art/mine.l", latin1_file);
  here.write("art/p.json", R"({"growth": {"model": "lsystem", "file": "mine.l", "name": "CAFé",
                                          "iterations": 2}})");
  CHECK(here.run("derive --list art/mine.l").out == "Bad\nCafé\n");
  CHECK(here.run("derive --preset art/p.json").out == "f+f+f+f\n");
  CHECK_THAT(here.run("derive --preset art/p.json --set growth.name=bad").err,
             mentions("mine.l: entry \"Bad\", line 3, column 9"));

  // One step, from left to right across the field.
  REQUIRE(here.run("generate --preset art/p.json --set growth.iterations=0 -o line.json").status ==
          0);
  CHECK_THAT(here.read("line.json"), mentions(R"({"x": 950, "y": 500, "parent": 0)"));

  const std::string drawn = pixel_hash(here.run("generate --preset art/p.json -o a.png --json"));
  std::filesystem::remove_all(here.path("art"));
  CHECK(pixel_hash(here.run("generate --preset a.png -o b.png --json")) == drawn);
}

TEST_CASE("a grammar that draws nothing gives the ground and a warning") {
  const support::Workplace here;
  here.write("p.json", R"({"growth": {"model": "lsystem", "axiom": "X"}})");
  const support::Outcome outcome = here.run("generate --preset p.json -o a.png --json");
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.out, mentions(R"("segments": 0, "marks": 0)"));
  CHECK_THAT(outcome.err, mentions("nothing grew"));
}
