#include <cmath>
#include <map>
#include <sstream>

#include "jobs/verify/difference.hpp"
#include "sets/small_set.hpp"

namespace {

using Row = std::map<std::string, std::string>;

/// Only the last column may hold a comma.
std::vector<Row> rows_of(const std::string& csv) {
  std::istringstream lines(csv);
  std::string header;
  std::getline(lines, header);
  std::vector<Row> rows;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream names(header);
    std::istringstream cells(line);
    Row& row = rows.emplace_back();
    for (std::string name; std::getline(names, name, ',');) std::getline(cells, row[name], ',');
  }
  return rows;
}

double number(const Row& row, const std::string& column) {
  return std::stod(row.at(column));
}

}  // namespace

TEST_CASE_METHOD(SmallSet, "a sweep gives the answers that chance cannot change") {
  CHECK(succeed("study --preset tiny.json --vary growth.split_percent=0,100 --stems 20 "
                "--set growth.die_percent=0 --set growth.deviation=0")
            .out ==
        "growth.split_percent,stems,mean_segments,low,high,expected,length_to_width,note\n"
        "0,20,6,6,6,6,,\n"
        "100,20,63,63,63,63,,\n");
  CHECK(files() == std::vector<std::string>{"tiny.json"});
}

TEST_CASE_METHOD(SmallSet, "a sweep agrees with the closed form, on any number of threads") {
  const std::string study =
      "study --preset tiny.json --vary growth.die_percent=10..70:20 "
      "--set growth.trunk=2 --stems 2000 --set growth.schedule=" +
      GENERATE(as<std::string>(), "stepwise", "cascade");
  const std::string csv = succeed(study + " --threads 1").out;
  CHECK(succeed(study + " --threads 3").out == csv);
  CHECK(succeed(study + " --seed 2").out != csv);
  REQUIRE(rows_of(csv).size() == 4);
  for (const Row& row : rows_of(csv)) {
    const double width = number(row, "high") - number(row, "low");  // 3.3 standard errors.
    CHECK(std::abs(number(row, "mean_segments") - number(row, "expected")) < width);
  }
}

TEST_CASE_METHOD(SmallSet, "the closed form is left out where it does not hold") {
  const auto setting =
      GENERATE(as<std::string>(), "growth.spacing=5", "growth.prune=2", "growth.mirror=true",
               "growth.leaders=true", "growth.container.shape=circle");
  const Row row =
      rows_of(succeed("study --preset tiny.json --vary growth.curl=0 --set " + setting).out).at(0);
  CHECK(row.at("expected").empty());
  CHECK(number(row, "stems") >= 500);
}

TEST_CASE_METHOD(SmallSet, "a grammar is studied too") {
  write("koch.json",
        R"({"growth": {"model": "lsystem", "axiom": "F", "rules": ["F -> F+F--F+F"]}})");
  const auto rows = rows_of(succeed("study --preset koch.json --vary growth.iterations=2,3").out);
  CHECK(rows.at(0).at("mean_segments") == "16");
  CHECK(rows.at(1).at("mean_segments") == "64");

  const Row capped =
      rows_of(succeed("study --preset koch.json --vary growth.iterations=3 --max-segments 650").out)
          .at(0);
  CHECK(capped.at("stems") == "10");
  CHECK_THAT(capped.at("note"), mentions("fewer stems"));
}

TEST_CASE_METHOD(SmallSet, "a row past the limit is skipped, and the status says so") {
  const support::Outcome outcome =
      run("study --preset tiny.json --vary growth.iterations=5,100000 --plot plot.png");
  CHECK(outcome.status == 2);
  const std::vector<Row> rows = rows_of(outcome.out);
  CHECK(rows.at(0).at("note").empty());
  CHECK_THAT(rows.at(1).at("note"), mentions("skipped") && mentions("5000000 segments"));
  CHECK(batikroot::verification::decode_image(read("plot.png")).has_value());
}

TEST_CASE_METHOD(SmallSet, "a study that makes no sense is refused") {
  const auto [options, message] = GENERATE(table<std::string, std::string>({
      {"--preset tiny.json", "--vary"},
      {"--paper --stems 5", "--paper"},
      {"--paper --plot plot.gif", ".svg or .png"},
      {"--preset tiny.json --vary growth.schedule=cascade", "numbers"},
      {"--preset tiny.json --vary growth.die_percent=50..150:50", "150"},
  }));
  const support::Outcome outcome = run("study " + options);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, mentions(message));
}

TEST_CASE_METHOD(SmallSet, "the paper's tables are rerun, and agree as docs/paper.md says") {
  const std::vector<Row> rows = rows_of(succeed("study --paper --plot tables.svg").out);
  CHECK(rows.size() == 128);  // Tables of 11, 17, 18, 9 and 9 rows, twice.
  std::map<std::string, int> agreeing;
  std::map<std::string, int> skipped;
  for (const Row& row : rows) {
    const std::string name = row.at("table") + " " + row.at("schedule");
    if (row.at("measured").empty()) ++skipped[name];
    if (row.at("expected").empty()) continue;
    const double expected = number(row, "expected");
    const double slack = row.at("table") == "1" ? 0.10 : 0.06;
    agreeing[name] +=
        row.at("published_low").empty()
            ? std::abs(expected / number(row, "published") - 1) < slack
            : number(row, "published_low") < expected && expected < number(row, "published_high");
  }
  CHECK(agreeing["1 cascade"] == 10);
  CHECK(agreeing["2 cascade"] == 17);
  CHECK(agreeing["2 stepwise"] == 17);
  CHECK(agreeing["4 cascade"] == 8);
  CHECK(agreeing["5 cascade"] == 7);
  CHECK(skipped == std::map<std::string, int>{{"3 stepwise", 18}, {"5 stepwise", 5}});
  CHECK_THAT(shell("xmllint --xpath 'string()' tables.svg").out,
             mentions("table 5") && mentions("split_percent") && mentions("published"));
}
