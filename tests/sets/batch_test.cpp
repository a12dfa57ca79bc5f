#include <nlohmann/json.hpp>
#include <set>

#include "sets/small_set.hpp"

namespace {

using nlohmann::json;
using Names = std::vector<std::string>;

json items_in(const SmallSet& place, const std::string& manifest) {
  return json::parse(place.read(manifest))["items"];
}

Names files_in(const SmallSet& place, const std::string& manifest) {
  Names files;
  for (const json& item : items_in(place, manifest)) files.push_back(item["file"]);
  return files;
}

}  // namespace

TEST_CASE_METHOD(SmallSet, "a batch is presets by values by seeds, each as generate draws it") {
  write("other.json", read("tiny.json"));
  succeed(
      "batch --preset tiny.json other.json --seeds 18446744073709551615,0 --width 80 "
      "--vary growth.split_percent=10..20:10 --out-dir 'a set'");
  const Names files = files_in(*this, "a set/manifest.json");
  REQUIRE(files.size() == 8);
  CHECK(files[0] == "tiny-split_percent=10-0.png");
  CHECK(files[7] == "other-split_percent=20-18446744073709551615.png");

  const json alone = json::parse(succeed("generate --preset other.json --seed 18446744073709551615 "
                                         "--width 80 --set growth.split_percent=20 -o x.png --json")
                                     .out);
  const json last = items_in(*this, "a set/manifest.json").back();
  CHECK(last["seed"].get<std::uint64_t>() == UINT64_MAX);
  CHECK(last["pixel_hash"] == alone["pixel_hash"]);
  CHECK((read("a set/" + files[7]) == read("x.png")));
}

TEST_CASE_METHOD(SmallSet, "a batch that is killed half-way finishes as if it never was") {
  const std::string batch = "batch --preset tiny.json --seeds 1..80 ";
  succeed(batch + "--threads 3 --out-dir whole");
  // A pipe that nobody reads holds the batch at item 41, so the kill cannot come late.
  const support::Outcome killed = shell("mkdir set && mkfifo set/tiny-41.png\nbatikroot " + batch +
                                        R"(--threads 1 --out-dir set &
      until [ -e set/thumbnails/tiny-40.png.jpg ]; do kill -0 $! || exit 1; sleep 0.05; done
      kill -9 $!; wait $!; status=$?
      rm set/tiny-41.png; touch set/.batikroot-$!-0.part; exit $status)");
  REQUIRE(killed.status == 128 + 9);
  CHECK_FALSE(has("set/manifest.json"));

  CHECK_THAT(succeed(batch + "--out-dir set").err, mentions("40 made, 40 up to date"));
  CHECK(same_folders("set", "whole"));
  CHECK_THAT(succeed("verify set/manifest.json").out, mentions("80 of 80"));
}

TEST_CASE_METHOD(SmallSet, "running again redoes just what is missing, damaged or stale") {
  const std::string batch = "batch --preset tiny.json --seeds 1..8 --out-dir ";
  succeed(batch + "whole");
  succeed(batch + "set");
  CHECK_THAT(succeed(batch + "set").err, mentions("0 made, 8 up to date"));

  REQUIRE(shell("cd set && rm tiny-1.png && truncate -s -1 tiny-2.png && cp tiny-8.png tiny-3.png "
                "&& truncate -s -1 thumbnails/tiny-4.png.jpg")
              .status == 0);
  edit("set/tiny-5.png", "IDAT", "IDAt");
  CHECK_THAT(succeed(batch + "set").err, mentions("5 made, 3 up to date"));
  CHECK(same_folders("set", "whole"));

  CHECK_THAT(succeed(batch + "set --width 100").err, mentions("8 made"));
  edit("tiny.json", "\"iterations\": 6", "\"iterations\": 7");
  CHECK_THAT(succeed(batch + "set --width 100").err, mentions("8 made"));
}

TEST_CASE_METHOD(SmallSet, "a name that passes to another seed is redone") {
  succeed("batch --preset tiny.json --seeds 1..3 --name '{index}' --out-dir set");
  CHECK_THAT(succeed("batch --preset tiny.json --seeds 1,2,9 --name '{index}' --out-dir set").err,
             mentions("1 made, 2 up to date"));
}

TEST_CASE_METHOD(SmallSet, "shards under GNU Parallel together equal the whole") {
  const std::string batch =
      "batch --preset tiny.json --seeds 1..5 --vary growth.curl=0,9 --out-dir ";
  succeed(batch + "whole");
  const support::Outcome outcome =
      shell("PARALLEL_HOME=$PWD parallel -j 3 batikroot " + batch + "set --shard {}/3 ::: 1 2 3");
  INFO(outcome.err);
  REQUIRE(outcome.status == 0);

  std::multiset<json> together;
  for (const std::string shard : {"1", "2", "3"}) {
    const json items = items_in(*this, "set/manifest-" + shard + "-of-3.json");
    CHECK(items.size() == (shard == "1" ? 4 : 3));
    together.insert(items.begin(), items.end());
    CHECK(has("set/index-" + shard + "-of-3.html"));
  }
  const json whole = items_in(*this, "whole/manifest.json");
  CHECK(together == std::multiset<json>(whole.begin(), whole.end()));
  CHECK_FALSE(has("set/manifest.json"));
  succeed("verify set/manifest-*.json");

  CHECK_THAT(succeed(batch + "set").err, mentions("0 made, 10 up to date"));
  CHECK(read("set/manifest.json") == read("whole/manifest.json"));
}

TEST_CASE_METHOD(SmallSet, "a shard may be empty") {
  succeed("batch --preset tiny.json --shard 2/2 --out-dir set");
  CHECK_THAT(succeed("verify set/manifest-2-of-2.json").out, mentions("0 of 0"));
}

TEST_CASE_METHOD(SmallSet, "a failed item does not stop the rest, and is not passed by verify") {
  const support::Outcome refused =
      run("batch --preset tiny.json --vary growth.iterations=-1,60,5 --max-segments 100 "
          "--set growth.split_percent=60 --out-dir set");
  CHECK(refused.status == 2);
  CHECK_THAT(refused.err,
             mentions("tiny-iterations=60-1.png: ") && mentions("1 made, 0 up to date, 2 failed"));
  CHECK(has("set/tiny-iterations=5-1.png"));
  const support::Outcome verified = run("verify set/manifest.json");
  CHECK(verified.status == 1);
  CHECK_THAT(verified.out, mentions("1 of 3"));

  std::filesystem::create_directories(path("blocked/tiny-1.png"));
  CHECK(run("batch --preset tiny.json --seeds 1..2 --out-dir blocked").status == 3);
  CHECK(has("blocked/tiny-2.png"));
}

TEST_CASE_METHOD(SmallSet, "names stay apart and inside the folder") {
  write("elsewhere/TINY.json", read("tiny.json"));
  succeed(
      "batch --preset tiny.json elsewhere/TINY.json --vary description=../../a,a/b,A_b "
      "--out-dir set");
  CHECK(files_in(*this, "set/manifest.json") ==
        Names{"tiny-description=_.._.._a-1.png", "tiny-description=a_b-1.png",
              "tiny-description=A_b~2-1.png", "TINY-description=_.._.._a~2-1.png",
              "TINY-description=a_b~3-1.png", "TINY-description=A_b~4-1.png"});
}

TEST_CASE_METHOD(SmallSet, "a set that cannot be made is refused before anything is written") {
  const auto [options, message] = GENERATE(table<std::string, std::string>({
      {"--seeds 1..2 --name same", "two items"},
      {"--vary description=a,A --name '{description}'", "two items"},
      {"--name '../{seed}'", "--name"},
      {"--name manifest --format json", "kept for manifests"},
      {"--format gif", "--format"},
      {"--vary growth.splt_percent=1,2", "split_percent"},
      {"--vary seed=1,2", "--seeds"},
      {"--vary growth.curl=1 --vary growth.curl=2", "twice"},
      {"--vary growth.curl=0..90:0.1 --vary growth.deviation=0..90", "10000 combinations"},
      {"--seeds 1..1000000 --vary growth.curl=1,2", "1000000 items"},
  }));
  CAPTURE(options);
  const support::Outcome outcome = run("batch --preset tiny.json --out-dir set " + options);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, mentions(message));
  CHECK(files() == Names{"tiny.json"});
}

TEST_CASE_METHOD(SmallSet, "a preset on standard input serves every design") {
  succeed("batch --preset - --vary growth.curl=1,2 --name '{curl}' --out-dir piped < tiny.json");
  succeed("batch --preset tiny.json --vary growth.curl=1,2 --name '{curl}' --out-dir read");
  CHECK((read("piped/2.png") == read("read/2.png")));
}

TEST_CASE_METHOD(SmallSet, "every format verifies, and the page's command remakes the item") {
  const auto format = GENERATE(as<std::string>(), "png", "JPG", "svg", "json", "rsml");
  CAPTURE(format);
  succeed(
      "batch --preset tiny.json --seeds 7 --set 'description=<b> & \"c\"' --vary growth.curl=9 "
      "--name=\"-it's \\$x & #{seed}\" --out-dir set --format " +
      format);
  succeed("verify set/manifest.json");

  const std::string page = read("set/index.html");
  CHECK_THAT(page, mentions(R"(src="thumbnails/-it%27s%20%24x%20%26%20%237.)"));
  CHECK_THAT(page, !mentions("<b> &"));
  const support::Outcome remade = shell(
      R"sh(cd set && eval "$(grep -o '<code>.*</code>' index.html | xmllint --xpath 'string()' -) --json")sh");
  INFO(remade.err);
  REQUIRE(remade.status == 0);
  const json report = json::parse(remade.out);
  CHECK(report["skeleton_hash"] == items_in(*this, "set/manifest.json")[0]["skeleton_hash"]);
  CHECK(report["width"] == 567);  // 4.8 cm at 300 dpi.
  CHECK(has("set/-it's $x & #7-print.png"));
}
