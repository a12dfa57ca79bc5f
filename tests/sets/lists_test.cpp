#include "batikroot/batch.hpp"
#include "batikroot/error.hpp"
#include "jobs/batch/names.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using Seeds = std::vector<std::uint64_t>;
using Texts = std::vector<std::string>;

TEST_CASE("seeds are numbers and ranges, sorted and each taken once") {
  CHECK(parse_seeds("7") == Seeds{7});
  CHECK(parse_seeds("010, 1..3,2") == Seeds{1, 2, 3, 10});
  CHECK(parse_seeds("0..25:10") == Seeds{0, 10, 20});
  CHECK(parse_seeds("18446744073709551614..18446744073709551615") ==
        Seeds{UINT64_MAX - 1, UINT64_MAX});
}

TEST_CASE("bad seeds are refused") {
  const auto text =
      GENERATE(as<std::string>(), "", "-1", "1-5", "5..1", "1..", "1..9:0", "1.5", "1,,2",
               "18446744073709551616", "0..18446744073709551615", "1..600000,700001..1300000");
  CAPTURE(text);
  CHECK_THROWS_WITH(parse_seeds(text), mentions("--seeds"));
}

TEST_CASE("a shard is I/N") {
  CHECK(Shard::parse("2/8").index == 2);
  CHECK(Shard::parse("2/8").count == 8);
  for (const char* text : {"0/8", "9/8", "2", "2/", "/8", "1/0", "-1/2", "1/4294967297"}) {
    CHECK_THROWS_AS(Shard::parse(text), InputError);
  }
}

TEST_CASE("a variation lists values and ranges") {
  const auto values = [](const char* text) { return Variation::parse(text).values; };
  CHECK(Variation::parse("growth.curl=1").key == "growth.curl");
  CHECK(values("k=sogan, indigo") == Texts{"sogan", "indigo"});
  CHECK(values("k=-1..1,10..21:5") == Texts{"-1", "0", "1", "10", "15", "20"});
  CHECK(values("k=0..0.3:0.1") == Texts{"0", "0.1", "0.2", "0.3"});
  CHECK(values(R"(k=[5,10],{"a":1,"b":2},"x,\",y")") ==
        Texts{"[5,10]", R"({"a":1,"b":2})", R"("x,\",y")"});
  CHECK(values("k=../a.l") == Texts{"../a.l"});
  for (const char* text : {"k", "=1", "k=", "k=1,", "k=5..1", "k=0..1:0", "k=0..x", "k=0..1e300"}) {
    CHECK_THROWS_WITH(Variation::parse(text), mentions("--vary"));
  }
}

TEST_CASE("a name template fills in each field") {
  const std::vector<Setting> varied{{"growth.length", "[5, 10]"}, {"palette", "../x"}};
  const batch::NameFields fields{"label", "radial", varied, 7, 12};
  CHECK(batch::fill_name("{design}.{preset}-{seed:3}_{index}", fields) == "label.radial-007_12");
  CHECK(batch::fill_name("{length} {growth.length} {palette}", fields) == "5_10 5_10 _.._x");
  CHECK(batch::design_label("radial", varied) == "radial-length=5_10-palette=_.._x");
  CHECK_THROWS_WITH(batch::fill_name("{sead}", fields), mentions("{seed}"));
  CHECK_THROWS_AS(batch::fill_name("{seed", fields), InputError);
  CHECK_THROWS_AS(batch::fill_name("{seed:99}", fields), InputError);
}

TEST_CASE("names are compared without regard to case") {
  CHECK(batch::case_folded("RÉŁĀΩЖЁ-根") == "réłāωжё-根");
  CHECK(batch::case_folded("réłāωжё") == "réłāωжё");
}
