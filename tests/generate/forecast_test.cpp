#include "jobs/forecast.hpp"

#include <thread>

#include "generate/fixture.hpp"
#include "jobs/workload.hpp"

using namespace batikroot;

TEST_CASE("a forecast passes what is at the limit, and refuses twice that") {
  const auto [preset, side, groups] = GENERATE(table<std::string, std::string, std::string>(
      {{"radial", "3900", "60"}, {"paper-radial", "1000", "700"}}));
  const Recipe recipe = Recipe::load(preset, {{"canvas.width", side},
                                              {"canvas.height", side},
                                              {"layout.groups", groups},
                                              {"growth.regrow", preset == "radial" ? "60" : "0"}});
  const preset::Design& design = recipe.data().design;
  REQUIRE(jobs::swatch_of(design));
  const std::uint64_t grown = grow_skeleton(recipe).nodes.size();
  // Pruned roots count too, and so do the places that regrowth looks at.
  CHECK_NOTHROW(jobs::forecast(design, {.segments = grown * 5 / 4}, false));
  CHECK_THROWS_WITH(jobs::forecast(design, {.segments = grown / 2}, false),
                    mentions("segments: lower"));
}

TEST_CASE("counting ahead refuses exactly what growing would") {
  const Recipe recipe =
      Recipe::parse(R"({"growth": {"iterations": 17, "split_percent": 100, "die_percent": 0},
                                          "layout": {"type": "center", "tuft": 2}})");
  constexpr std::uint64_t segments = 2 * ((std::uint64_t{1} << 17U) - 1);
  CHECK(grow_skeleton(recipe, {.segments = segments}).nodes.size() == segments + 2);
  CHECK_THROWS_WITH(grow_skeleton(recipe, {.segments = segments - 1}),
                    mentions("growth.iterations"));
}

TEST_CASE("the usual designs need no swatch") {
  CHECK_FALSE(jobs::swatch_of(Recipe::load("radial").data().design));
  CHECK_FALSE(jobs::swatch_of(Recipe::load("sarong").data().design));
}

TEST_CASE("growth reports its progress, and slow growth takes a part of the whole") {
  const Recipe recipe = test::small_recipe();
  grow::Bed bed = preset::bed_of(recipe.data().design, {});
  std::vector<double> shares;
  bed.progress = [&](double share) { shares.push_back(share); };
  grow::grow_plant(recipe.data().design.growth, bed);
  CHECK(shares.size() > 10);
  CHECK(std::ranges::is_sorted(shares));

  shares.clear();
  const RunOptions options{.progress = [&](std::uint64_t done, std::uint64_t total) {
    shares.push_back(static_cast<double>(done) / static_cast<double>(total));
  }};
  jobs::Workload workload(options, 100);
  std::this_thread::sleep_for(std::chrono::milliseconds(260));
  workload.grow_to(0.5);
  workload.grow_to(1);
  workload.advance(50);
  workload.advance(50);
  CHECK(shares == std::vector{0.25, 0.5, 0.75, 1.0});
}
