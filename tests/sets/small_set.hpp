#pragma once

#include <string>

#include "support/catch.hpp"
#include "support/program.hpp"

/// A folder with `tiny.json`, a preset that draws in a few milliseconds.
class SmallSet : public support::Workplace {
 public:
  SmallSet() {
    write("tiny.json", R"({"canvas": {"width": 160, "height": 120},
                           "layout": {"type": "random", "count": 3}, "growth": {"iterations": 6}})");
  }

  /// Runs a command that must succeed.
  support::Outcome succeed(const std::string& arguments) const {
    support::Outcome outcome = run(arguments);
    INFO(arguments << "\n" << outcome.out << outcome.err);
    REQUIRE(outcome.status == 0);
    return outcome;
  }

  /// Hidden files count too.
  bool same_folders(const std::string& a, const std::string& b) const {
    return shell("diff -r " + a + " " + b).status == 0;
  }

  bool has(const std::string& name) const { return std::filesystem::exists(path(name)); }

  /// Replaces the first `old` in a file.
  void edit(const std::string& name, const std::string& old, const std::string& text) const {
    std::string contents = read(name);
    write(name, contents.replace(contents.find(old), old.size(), text));
  }
};
