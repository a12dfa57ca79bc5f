#include "sets/small_set.hpp"

TEST_CASE_METHOD(SmallSet, "a file that is not the pinned picture fails") {
  const std::string format = GENERATE("png", "jpg", "svg", "rsml", "json");
  succeed("batch tiny.json --seeds 1..2 --out-dir set --format " + format);
  const std::string name = "set/tiny-1." + format;
  const std::string good = read(name);
  std::string changed = good;
  char& digit =
      changed[changed.find_first_of("2345678", good.size() * (format == "png" ? 6 : 9) / 10)];
  digit = digit == '2' ? '7' : '2';
  if (format == "rsml") changed = std::string(good).insert(good.rfind("x=\"") + 3, "1");

  for (const std::string& bad : {std::string("junk"), std::string(), read("set/tiny-2." + format),
                                 good.substr(0, good.size() * 9 / 10), changed}) {
    write(name, bad);
    const support::Outcome outcome = run("verify set");
    CAPTURE(format, bad.size(), good.size());
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.out, mentions("tiny-1." + format + ": the file is") && mentions("1 of 2"));
  }
  write(name, good);
  CHECK(succeed("verify set --require-files").out == "set/manifest.json: 2 of 2 items match\n");
}

TEST_CASE_METHOD(SmallSet, "a file with other bytes and the same content passes") {
  succeed("batch tiny.json --out-dir set");
  succeed("batch tiny.json --out-dir set --format svg");
  const std::string before = read("set/tiny-1.png");
  REQUIRE(
      shell(
          "optipng -quiet -force -f4 -strip all set/tiny-1.png && sed -i 's/$/\\r/' set/tiny-1.svg")
          .status == 0);
  REQUIRE((read("set/tiny-1.png") != before));
  CHECK_THAT(succeed("verify set --require-files").out, mentions("2 of 2"));
}

TEST_CASE_METHOD(SmallSet, "a grey PNG that is too large to decode whole is still checked") {
  succeed("batch tiny.json --seeds 1..2 --style skeleton --width 5800 --out-dir set");
  write("set/tiny-2.png", read("set/tiny-1.png"));
  CHECK_THAT(run("verify set").out, mentions("tiny-2.png: the file is not") && mentions("1 of 2"));
}

TEST_CASE_METHOD(SmallSet, "a folder stands for its shards until it has a whole manifest") {
  succeed("batch tiny.json --seeds 1..3 --out-dir set --shard 1/2");
  succeed("batch tiny.json --seeds 1..3 --out-dir set --shard 2/2");
  CHECK(succeed("verify set").out ==
        "set/manifest-1-of-2.json: 2 of 2 items match\nset/manifest-2-of-2.json: 1 of 1 items "
        "match\n");
  CHECK_THAT(run("verify set/thumbnails").err, mentions("holds no manifest.json"));
}

TEST_CASE_METHOD(SmallSet, "a report on standard output is appended, and is XML alone") {
  succeed("batch tiny.json --out-dir set");
  write("log", "first\n");
  CHECK(shell("batikroot verify set --junit /dev/stdout >>log").status == 0);
  CHECK(read("log").starts_with("first\n<?xml"));
  CHECK(shell("batikroot verify set --junit - | xmllint --noout -").status == 0);
}

TEST_CASE_METHOD(SmallSet, "a second batch into one folder loses no pin") {
  succeed("batch tiny.json --seeds 1..3 --out-dir set");
  const std::string first = read("set/manifest.json");
  succeed("batch tiny.json --seeds 1..3 --out-dir set");
  CHECK(read("set/manifest.json") == first);
  CHECK_FALSE(has("set/earlier"));

  // The design has the same name and another recipe, and one file is drawn over.
  const std::string second = "batch tiny.json --set palette=indigo --seeds 3..4 --out-dir set";
  CHECK_THAT(succeed(second).err, mentions("also keeps 2 items") && mentions("pins of 1 item"));
  CHECK_THAT(succeed("verify set --require-files").out, mentions("4 of 4"));
  CHECK(read("set/earlier/manifest.1.json") == first);

  const std::string merged = read("set/manifest.json");
  succeed(second);
  CHECK(read("set/manifest.json") == merged);
  CHECK_FALSE(has("set/earlier/manifest.2.json"));
}

TEST_CASE_METHOD(SmallSet, "a manifest.json that is not ours is set aside") {
  write("set/manifest.json", R"({"name": "my web app"})");
  CHECK_THAT(succeed("batch tiny.json --out-dir set").err, mentions("is kept as"));
  CHECK(read("set/earlier/manifest.1.json") == R"({"name": "my web app"})");
}

TEST_CASE_METHOD(SmallSet, "a folder that takes no file gives one error") {
  write("set/thumbnails", "Root may write anywhere, but not into a file as if it were a folder.");
  const support::Outcome outcome = run("batch tiny.json --seeds 1..50 --out-dir set");
  CHECK(outcome.status == 3);
  CHECK(std::ranges::count(outcome.err, '\n') == 1);
}

TEST_CASE_METHOD(SmallSet, "items that a full disk fails are not all named") {
  const support::Outcome outcome =
      shell("(ulimit -f 1; batikroot batch tiny.json --seeds 1..20 --out-dir set 2>&1) | cat");
  CHECK_THAT(outcome.out, mentions("more items fail for the same reason"));
  CHECK(std::ranges::count(outcome.out, '\n') == 5);
}
