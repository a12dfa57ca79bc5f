#include "cli/running.hpp"
#include "encode/stored_recipe.hpp"

namespace {

const std::string entries = "Line {\n angle 4\n axiom F\n F=FF\n}\n";
const std::string from_file =
    R"({"growth": {"model": "lsystem", "file": "my.l", "name": "line", "iterations": 3}})";

}  // namespace

TEST_CASE("Awkward paths are written") {
  const Workplace place;
  place.write("pola akar é.json", "{}");
  CHECK(place.run("generate -p 'pola akar é.json' --width 32 -o 'new/kain 布/OUT.PNG'").status ==
        0);
  CHECK(place.read("new/kain 布/OUT.PNG").substr(1, 3) == "PNG");
  CHECK(report_of(place, "generate -p 'pola akar é.json' --width 32")["outputs"][0] ==
        "pola akar é-1.png");
}

TEST_CASE("A name stays text and never leaves the folder") {
  const Workplace place;
  const std::string name = "../<a&b> \"c\" --> ]]>";
  const std::string command = small + "--set " + support::quoted("name=" + name);
  REQUIRE(place.run(command).status == 0);
  CHECK(place.files() == Files{"a-b-c-1.png"});
  CHECK(place.shell("batikroot " + command + " -o a.svg -o a.rsml && xmllint --noout a.svg a.rsml")
            .status == 0);
  CHECK(nlohmann::json::parse(place.run("presets a.svg").out)["name"] == name);
}

TEST_CASE("An output may not be a file that the preset came from") {
  const Workplace place;
  place.write("p.json", from_file);
  place.write("my.l", entries);
  place.shell("ln -s p.json link.json; ln -s my.l lines.png");
  for (const std::string output : {"p.json", "./p.json", "link.json", "lines.png"}) {
    check_failure(place.run("generate --preset p.json -o " + output), 2, output);
  }
  CHECK(place.read("p.json") == from_file);
  CHECK(place.read("my.l") == entries);
}

TEST_CASE("A .l file is found beside its preset, and the picture replays without it") {
  const Workplace place;
  place.write("sub/p.json", from_file);
  place.write("sub/my.l", entries);
  CHECK(report_of(place, "generate -p sub/p.json --width 32 -o a.png")["segments"] == 8);
  place.shell("mv sub/my.l other.l");
  check_failure(place.run("check sub/p.json"), 2, "there is no file sub/my.l");
  CHECK(report_of(place, "generate -p a.png -o b.png")["segments"] == 8);
  CHECK(place.run("check sub/p.json --set growth.file=other.l").status == 0);
}

TEST_CASE("A recipe inside a picture cannot name a file") {
  const Workplace place;
  place.write("my.l", entries);
  place.write("a.svg", "<svg>" + batikroot::encode::recipe_for_svg(from_file) + "</svg>");
  check_failure(place.run("check a.svg"), 2, "cannot name a file");
  place.write("b.svg", "<svg></svg>");
  check_failure(place.run("check b.svg"), 2, "b.svg: this SVG holds no recipe");
}

TEST_CASE("A failed write exits 3 and leaves the old file whole") {
  const Workplace place;
  place.write("a.png", "old");
  check_failure(place.shell("ulimit -f 1; batikroot " + small + "-o a.png"), 3, "a.png");
  check_failure(place.run(small + "-o a.png/b.png"), 3, "a.png");
  check_failure(place.run("presets >&-"), 3, "standard output");
  CHECK(place.files() == Files{"a.png"});
  CHECK(place.read("a.png") == "old");
}

TEST_CASE("A pipe is written in place, and one that closes early is a failed write") {
  const Workplace place;
  CHECK(place
            .shell("mkfifo pipe.png; timeout 60 cat pipe.png >copy.png & batikroot " + small +
                   "-o pipe.png; wait; test -p pipe.png")
            .status == 0);
  CHECK(place.read("copy.png").substr(1, 3) == "PNG");
  CHECK_THAT(place.shell("(batikroot generate -p radial -o -; echo status $? >&2) | true").err,
             mentions("status 3"));
  CHECK(place.shell("batikroot derive -p algae --set growth.iterations=28 | true").err.empty());
}

TEST_CASE("A signal in the middle of a picture leaves the old file and nothing else") {
  const Workplace place;
  const auto [signal, status] = GENERATE(table<std::string, int>({{"INT", 130}, {"TERM", 143}}));
  place.write("a.png", "old");
  const Outcome outcome = place.shell("timeout --preserve-status --foreground -s " + signal +
                                      " 0.3 env --default-signal batikroot generate -p radial "
                                      "--width 44000 --threads 1 -o a.png");
  CHECK(outcome.status == status);
  CHECK(place.files() == Files{"a.png"});
  CHECK(place.read("a.png") == "old");
}

TEST_CASE("Standard output may be named as a file") {
  const Workplace place;
  CHECK(place.shell("batikroot " + small + "-o /dev/stdout >a.png && pngcheck a.png").status == 0);
  check_failure(place.run(small + "-o /dev/stdout --json"), 2, "standard output");
}

TEST_CASE("A file that is replaced keeps its owner, group and mode") {
  const Workplace place;
  place.write("a.png", "old");
  // Only root can give a file away. For anyone else this checks the mode.
  const std::string before =
      place.shell("chown 4321:8765 a.png; chmod 640 a.png; stat -c %u:%g:%a a.png").out;
  REQUIRE(place.run(small + "-o a.png").status == 0);
  CHECK(place.shell("stat -c %u:%g:%a a.png").out == before);
  CHECK(place.read("a.png").substr(1, 3) == "PNG");
}

TEST_CASE("A folder of masks or frames holds one picture's, and whatever is the user's") {
  const Workplace place;
  const std::string command =
      "generate paper-orchid --width 64 -o /dev/null --separations d --frames d ";
  REQUIRE(place.run(command + "--frame-count 3").status == 0);
  place.shell("cp d/frame-0003.png d/frame-best.png; cp d/01-* 'd/01-ground-123456 copy.png'");
  place.write("d/frame-0009.png", "mine");
  place.write("d/02-line-abcdef.png", "mine");
  REQUIRE(place.run(command + "--frame-count 2 --style outline").status == 0);
  CHECK(place.files() == Files{"d/01-ground-123456 copy.png", "d/01-ground-ffffff.png",
                               "d/02-line-000000.png", "d/02-line-abcdef.png", "d/frame-0001.png",
                               "d/frame-0002.png", "d/frame-0009.png", "d/frame-best.png"});
}

TEST_CASE("A preset needs no flag, may be a Fractint file, and may have brackets in its name") {
  const Workplace place;
  place.write("my.l", entries);
  CHECK(report_of(place, "generate my.l --width 32 --set growth.iterations=3")["segments"] == 8);
  place.write("two.l", entries + "Other {\n axiom F\n}\n");
  check_failure(place.run("generate -p two.l"), 2, "--set growth.name=Line");
  place.write("[draft]", "{}");
  CHECK(place.run("check '[draft]'").out == "[draft]: ok\n");
  CHECK(place.run("batch -p '[draft]' --width 32 --out-dir '[set]'").status == 0);
  CHECK(place.run("verify '[set]'").status == 0);
}
