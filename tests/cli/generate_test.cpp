#include "cli/running.hpp"

TEST_CASE("The main job works in an empty folder") {
  const Workplace place;
  const Outcome outcome = place.run("generate --preset radial.json");
  CHECK(outcome.status == 0);
  CHECK(outcome.out.empty());
  REQUIRE(place.files() == Files{"radial-1.png"});
  // The header of a PNG of 1000 by 1000 pixels.
  CHECK(place.read("radial-1.png").substr(12, 12) == std::string("IHDR\0\0\3\xE8\0\0\3\xE8", 12));
}

TEST_CASE("--json reports what was made") {
  const Workplace place;
  place.write("line.json", R"({"canvas": {"width": 200, "height": 100}, "seed": 4,
      "layout": {"type": "single", "count": 3},
      "growth": {"iterations": 5, "split_percent": 0, "die_percent": 0}})");
  const auto report = report_of(place, "generate --preset line.json -o 'a \"b\".png' -o a.json");
  CHECK(report["seed"] == 4);
  CHECK(report["width"] == 200);
  CHECK(report["height"] == 100);
  CHECK(report["segments"] == 15);
  CHECK(report["marks"] > 0);
  CHECK(report["pixel_hash"].get<std::string>().size() == 16);
  CHECK(report["outputs"].size() == 2);
  CHECK(place.files() == Files{"a \"b\".png", "a.json", "line.json"});
  CHECK_FALSE(report_of(place, "generate --preset line.json -o a.json").contains("pixel_hash"));
}

TEST_CASE("A picture replays with its size and style, and flags change them") {
  const Workplace place;
  const std::string file = GENERATE("a.png", "a.JPG", "a.svg");
  const auto first =
      report_of(place,
                "generate -p scatter --seed 9 --width 1in --dpi 50 --tiles 2x1 --style outline "
                "-o first.png -o " +
                    file);
  const auto again = report_of(place, "generate -o again.png --preset " + file);
  CHECK(again["width"] == 100);
  CHECK(again["pixel_hash"] == first["pixel_hash"]);
  CHECK(place.read("again.png") == place.read("first.png"));
  const auto larger = report_of(place, "generate -o b.png --width 80 --preset " + file);
  CHECK(larger["width"] == 160);
  CHECK(larger["scene_hash"] == first["scene_hash"]);
}

TEST_CASE("Seeds are kept exactly") {
  const Workplace place;
  CHECK(report_of(place, small + "--seed 0")["seed"] == 0);
  CHECK(report_of(place, small + "--seed 010")["seed"] == 10);
  CHECK(report_of(place, small + "--seed 18446744073709551615")["seed"] == UINT64_MAX);
  CHECK(place.files() == Files{"single-0.png", "single-10.png", "single-18446744073709551615.png"});
  CHECK(report_of(place, "generate -p single-18446744073709551615.png")["seed"] == UINT64_MAX);
}

TEST_CASE("A random seed is printed and stored, and gives the picture again") {
  const Workplace place;
  const Outcome outcome = place.run(small + "--seed random -o a.png --json");
  const auto first = nlohmann::json::parse(outcome.out);
  const std::string seed = first["seed"].dump();
  CHECK_THAT(outcome.err, mentions("seed " + seed));
  CHECK(report_of(place, small + "--seed " + seed)["pixel_hash"] == first["pixel_hash"]);
  CHECK(report_of(place, "generate --preset a.png")["seed"] == first["seed"]);
  CHECK(report_of(place, small + "--seed random")["seed"] != first["seed"]);
}

TEST_CASE("Presets and pictures pass through pipes") {
  const Workplace place;
  CHECK(place
            .shell("batikroot presets single | batikroot generate -p - --width 64 -o - | "
                   "batikroot generate -p - -o piped.png && batikroot " +
                   small + "-o direct.png")
            .status == 0);
  CHECK(place.read("piped.png") == place.read("direct.png"));
}

TEST_CASE("A file comes before a built-in of its name, but a folder does not") {
  const Workplace place;
  place.write("radial.json", R"({"seed": 77})");
  place.write("radial/other", "");
  CHECK(report_of(place, "generate --preset radial.json -o a.json")["seed"] == 77);
  CHECK(report_of(place, "generate --preset radial -o a.json")["seed"] == 1);
}

TEST_CASE("A locale with decimal commas gives the same bytes") {
  const Workplace place;
  const Outcome locale = place.shell(
      "mkdir locales && localedef -i id_ID -f ISO-8859-1 locales/id_ID && "
      "LOCPATH=$PWD/locales LC_ALL=id_ID locale decimal_point");
  REQUIRE(locale.out == ",\n");
  const std::string command = "batikroot " + small + "--set growth.deviation=20.5 ";
  place.shell("LC_ALL=C " + command + "-o c.svg -o c.json");
  place.shell("LOCPATH=$PWD/locales LC_ALL=id_ID " + command + "-o id.svg -o id.json");
  CHECK(place.read("id.svg") == place.read("c.svg"));
  CHECK(place.read("id.json") == place.read("c.json"));
}

TEST_CASE("Zero iterations give the ground alone, with a warning") {
  const Workplace place;
  const Outcome outcome = place.run(small + "--set growth.iterations=0 -o a.svg --json");
  REQUIRE(outcome.status == 0);
  CHECK_THAT(outcome.err, mentions("warning"));
  CHECK(nlohmann::json::parse(outcome.out)["segments"] == 0);
  CHECK(place.read("a.svg").find("nan") == std::string::npos);
}
