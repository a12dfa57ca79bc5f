#include "jobs/formats.hpp"
#include "workshop/swatch.hpp"

using namespace batikroot;
using namespace batikroot::test;

TEST_CASE("the help names each format of the table") {
  const Workshop shop;
  const std::string generate = shop.must("batikroot generate --help");
  const std::string batch = shop.must("batikroot batch --help");
  for (const std::string_view extension : jobs::extensions()) {
    const std::string usual(jobs::format_named(extension)->extensions[0]);
    CHECK_THAT(generate, mentions("." + usual));
    CHECK_THAT(batch, mentions(usual + "|") || mentions("|" + usual));
  }
}

TEST_CASE("a batch makes, keeps and verifies the workshop's formats") {
  const Workshop shop;
  const auto [format, flags] =
      GENERATE(table<std::string, std::string>({{"gcode", "--set plotter.feed=900"},
                                                {"svg", "--style plot"},
                                                {"pdf", "--paper letter --spot"},
                                                {"tif", ""}}));
  const std::string batch =
      "batch swatch.json --seeds 1..2 --out-dir set --format " + format + " " + flags;
  CHECK_THAT(shop.run(batch).err, mentions("2 made"));
  CHECK_THAT(shop.run(batch).err, mentions("2 up to date"));
  shop.must("batikroot verify set --require-files");
  shop.must("cp set/swatch-1." + format + " set/swatch-2." + format);
  CHECK(shop.run("verify set").status == 1);
}

TEST_CASE("a batch makes again what other settings or a lost mask have outdated") {
  const Workshop shop;
  const std::string batch =
      "batch swatch.json --seeds 1..2 --out-dir set --format gcode --wax wax --separations films";
  CHECK_THAT(shop.run(batch).err, mentions("2 made"));
  CHECK(shop.files_in("films/swatch-2/").size() == 4);
  shop.must("rm wax/swatch-1/2-soga.png");
  CHECK_THAT(shop.run(batch).err, mentions("1 made, 1 up to date"));
  CHECK(shop.files_in("wax").size() == 6);
  CHECK_THAT(shop.run(batch + " --set plotter.pen_up=G0Z5").err, mentions("2 made"));
  shop.must("batikroot verify set && sed -i s/G21/G20/ set/swatch-1.gcode");
  CHECK(shop.run("verify set").status == 1);
}

TEST_CASE("oversize and impossible work for the workshop is refused, and nothing is written") {
  const Workshop shop;
  const auto [flags, cause] = GENERATE(table<std::string, std::string>({
      {"-o a.pdf --width 101000mm", "100 m"},
      {"-o a.gcode --width 0.5mm", "1 mm"},
      {"-o a.pdf --width 2000cm --paper a4", "sheets"},
      {"-o a.pdf --paper a5", "a4, a3 or letter"},
      {"-o a.tif --width 100001", "TIFF"},
      {"-o a.png -o a.gcode --tiles 300x300 --width 10", "--tiles"},
      {"-o a.gcode --style mask", "--style plot"},
      {"--separations films --trap 1cm", "--trap"},
      {"--separations films --trap 0.5", "0.5pt"},
      {"--wax wax --style outline", "--style batik"},
      {"-o a.gcode --set output.layers=[]", "contours"},
  }));
  check_failure(shop.run("generate swatch.json " + flags), 2, cause);
  CHECK(shop.files() == Files{"swatch.json"});
}

TEST_CASE("no file of the workshop is replaced unless all of them can be written") {
  const Workshop shop;
  const Files old{"a.gcode", "a.pdf", "a.tif"};
  for (const std::string& name : old) shop.write(name, "old");
  shop.write("wax", "not a folder");
  CHECK(shop.run("generate swatch.json -o a.gcode -o a.pdf -o a.tif --separations films --wax wax")
            .status == 3);
  for (const std::string& name : old) CHECK(shop.read(name) == "old");
  CHECK(shop.files_in("films").empty());
}

TEST_CASE("a workshop's setting that no output uses is pointed out") {
  const Workshop shop;
  const std::string warnings =
      shop.run(
              "generate swatch.json -o a.svg --paper a4 --spot --trap 1px --registration "
              "--hard-edges --set plotter.dwell=1 --set output.layers=isen")
          .err;
  for (const std::string key :
       {"paper", "spot", "trap", "registration", "hard_edges", "dwell", "layers"}) {
    CHECK_THAT(warnings, mentions(key + " has no effect"));
  }
  CHECK_THAT(shop.run("generate swatch.json -o a.pdf --width 40 --paper a4").err,
             mentions("only 0.5 cm"));
  CHECK_THAT(shop.run("generate swatch.json -o a.gcode --set plotter.pen_up=M5").err,
             mentions("never lift"));
  CHECK_THAT(shop.run("generate swatch.json -o a.tif --width 200").err,
             mentions("less than a pixel"));
  CHECK(shop.run("generate swatch.json -o a.tif -o a.pdf --spot --registration").err ==
        "wrote a.tif\nwrote a.pdf\n");
}
