#pragma once

#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/program.hpp"

using support::Outcome;
using support::Workplace;
using Files = std::vector<std::string>;

/// The start of a command that is quick even in a sanitizer build.
inline const std::string small = "generate --preset single --width 64 ";

/// What `--json` prints.
inline nlohmann::json report_of(const Workplace& place, const std::string& arguments) {
  const Outcome outcome = place.run(arguments + " --json");
  INFO(arguments << "\n" << outcome.err);
  REQUIRE(outcome.status == 0);
  return nlohmann::json::parse(outcome.out);
}

inline void check_failure(const Outcome& outcome, int status, const std::string& message) {
  CHECK(outcome.status == status);
  CHECK_THAT(outcome.err, mentions(message));
}
