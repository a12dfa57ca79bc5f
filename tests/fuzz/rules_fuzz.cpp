// An axiom, then a rule on each line. A drawing rule begins with "#".
#include "core/encoding.hpp"
#include "fuzz/fuzz.hpp"
#include "fuzz/grow_briefly.hpp"
#include "grow/lsystem/dialects.hpp"

#include <sstream>

void fuzz_one(std::string_view bytes) {
  batikroot::grow::LSystem model{.constants = {{"k", 2}},
                                 .ignore = "+-",
                                 .leaf = "L",
                                 .flower = "K",
                                 .turtle{.angle = 30, .tropism = bytes.size() % 2 == 0 ? 0 : 0.3}};
  std::istringstream lines(batikroot::to_utf8(bytes));
  std::getline(lines, model.axiom);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with('#')) {
      model.drawing_rules.push_back(line.substr(1));
    } else {
      model.rules.push_back(line);
    }
  }
  batikroot::grow::lsystem::doubts_about(batikroot::grow::grammar_of(model));
  grow_briefly(model);
}
