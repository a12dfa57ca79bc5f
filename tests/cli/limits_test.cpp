#include "cli/running.hpp"

namespace {

/// Sanitizers reserve more address space than any cap allows.
#ifdef BATIKROOT_SANITIZED
constexpr bool can_cap_memory = false;
#else
constexpr bool can_cap_memory = true;
#endif

}  // namespace

TEST_CASE("Work past a limit is refused within 1 GiB, naming the limit") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"--set growth.split_percent=100 --set growth.iterations=60", "--max-segments"},
      {"--set growth.die_percent=0 --set growth.iterations=1000000", "--max-segments"},
      {"--set layout.type=radial --set layout.groups=1000000 --set layout.stems=1000000",
       "--max-segments"},
      {"--set layout.count=1000000000", "layout.count"},
      {"--set background.type=kawung --set background.cell=0.001", "cell"},
      {"--set growth.model=lsystem --set growth.axiom=A --set 'growth.rules=A -> AA' "
       "--set growth.iterations=60",
       "--max-symbols"},
      {"--set growth.model=lsystem --set growth.axiom=A --set 'growth.rules=A -> A' "
       "--set growth.iterations=1000000000",
       "growth.iterations"},
      {"--max-segments 3", "limit of 3 segments"},
      {"--max-marks 3", "limit of 3 marks"},
      {"--width 100001", "limit"},
      {"--width 50000", "megapixels"},
      {"--width 21000 -o a.jpg", "megapixels"},
  }));
  const Workplace place;
  const std::string cap = "ulimit -v 1048576; ";
  INFO(arguments);
  check_failure(place.shell((can_cap_memory ? cap : "") +
                            "echo {} | batikroot generate --preset - " + arguments),
                2, message);
  CHECK(place.files().empty());
}

TEST_CASE("An endless preset is refused") {
  check_failure(Workplace().shell("yes | batikroot check -"), 2, "limit of 8 MiB");
}

// Done in full, each of these takes seconds and several times this memory.
TEST_CASE("A design that is far too large is refused by its forecast, naming the key") {
  const std::string vast = " --set canvas.width=20000 --set canvas.height=20000";
  const auto [arguments, key] = GENERATE_COPY(table<std::string, std::string>({
      {"radial" + vast, "lower canvas.width"},
      {"scarf" + vast, "lower canvas.width"},
      {"vine" + vast, "lower canvas.width"},
      {"lsystem-maze" + vast, "lower canvas.width"},
      {"radial --set layout.groups=100000", "lower layout.groups"},
      {"paper-scatter --set layout.count=1000000", "lower layout.count"},
      {"paper-radial --set growth.iterations=200", "lower growth.iterations"},
  }));
  INFO(arguments);
  const std::string cap = can_cap_memory ? "ulimit -v 200000; " : "";
  check_failure(Workplace().shell(cap + "batikroot generate " + arguments), 2, key);
}

#ifndef BATIKROOT_SANITIZED
TEST_CASE("Running out of memory is an error, not a crash") {
  const Workplace place;
  const std::string cap = "ulimit -v 100000; ";
  REQUIRE(place.shell(cap + "batikroot --version").status == 0);
  check_failure(place.shell(cap + "echo {} | batikroot generate -p - --max-segments 2000000000 "
                                  "--set growth.split_percent=100 --set growth.iterations=24"),
                2, "out of memory");
  CHECK(place.files().empty());
}
#endif
