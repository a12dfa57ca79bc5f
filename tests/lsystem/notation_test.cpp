#include "lsystem/systems.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::testing;

namespace {

/// The expression, with x at 2 and k at 10.
std::string value_of(const std::string& expression) {
  const std::string word = derived({.axiom = "A(2)",
                                    .rules = {"A(x) -> B(" + expression + ")"},
                                    .constants = {{"k", 10}, {"x", 99}},
                                    .iterations = 1});
  return word.substr(2, word.size() - 3);
}

}  // namespace

TEST_CASE("a pasted rule is the ASCII rule") {
  const std::string rule =
      GENERATE("F->F-G", "F → F−G", "F\u00A0→\u00A0F–G", "F = F - G", "F=F-G", "F => F-G",
               "F --> F-G", "(F → F−G)", "p1: F -> F-G", "F â†’ Fâˆ’G", "* < F > * : * -> F-G");
  CAPTURE(rule);
  CHECK(derived("F − F", {rule}) == "F-G-F-G");
}

TEST_CASE("an arrow is told from the signs around it") {
  CHECK(derived("+-", {"- -> +", "+ -> -"}) == "-+");
  CHECK(derived("+-", {"-->+"}) == "++");
  CHECK(derived("A(0)A(1)", {"A(n) : n=0 = B(n==0)"}) == "B(1)A(1)");
  CHECK(derived("A(0)A(1)", {"A(n) : n ≥ 1 → ε"}) == "A(0)");
}

TEST_CASE("arithmetic") {
  const auto [expression, value] = GENERATE(table<std::string, std::string>({
      {"1+x*3", "7"},          {"(1+x)*3", "9"},           {"k-x-3", "5"},
      {"k/x/5", "1"},          {"x^3^2", "512"},           {"-x^2", "-4"},
      {"x^-1", "0.5"},         {"k%(x+1)", "1"},           {"1e2*.5", "50"},
      {"x>1&&x<2", "0"},       {"x>1||x>5&&x>6", "1"},     {"!(x!=2)", "1"},
      {"min(x,k)", "2"},       {"max(x,-k)+abs(-x)", "4"}, {"floor(k/4)+ceil(x/3)", "3"},
      {"sin(45*x)", "1"},      {"sqrt(8*x)", "4"},         {"atan2(x,0)", "90"},
      {"x=2||1/(x-2)>0", "1"}, {"x!=2&&1/(x-2)>0", "0"},   {"floor(random(x,3))", "2"},
  }));
  CAPTURE(expression);
  CHECK(value_of(expression) == value);
}

TEST_CASE("a bad rule is refused before anything grows, at its column") {
  const auto [rule, column, problem] = GENERATE(table<std::string, int, std::string>({
      {"AB -> C", 2, "one symbol"},
      {"A(x)B -> C", 5, "one symbol"},
      {" -> C", 2, "expected a symbol"},
      {"A B", 4, "expected an arrow"},
      {"A -> F[+F", 7, "never closed"},
      {"A → F]", 6, "closes nothing"},
      {"[ -> [+", 1, "drawing_rules"},
      {"A(x) -> B(y)", 11, "unknown variable \"y\""},
      {"A(x) -> B(x/(1-1))", 12, "division by zero"},
      {"A -> B(sqrt(-1))", 8, "undefined"},
      {"A(x) -> B(x", 10, "never closed"},
      {"A(x) -> B(x+)", 13, "expected a number"},
      {"A(x) -> B(2x)", 12, "expected an operator"},
      {"A(x) -> B(min(x))", 11, "two values"},
      {"A(x) -> B(sin(x,1))", 16, "too many"},
      {"A(x) -> B(foo(x))", 11, "unknown function"},
      {"A(x,x) -> B", 5, "twice"},
      {"A -> B : -1", 10, "negative"},
      {"A -> B : 0", 8, "zero"},
      {"A -> B : 0,5", 11, "comma"},
      {"A → “B”", 5, "“"},
      {"[A] < B -> C", 1, "left context"},
      {"A -> B(" + std::string(65, '(') + "1" + std::string(66, ')'), 72, "64 deep"},
  }));
  CAPTURE(rule);
  CHECK_THROWS_WITH(
      grow::grammar_of({.rules = {"Z -> Z", rule}}),
      mentions("rule 2, column " + std::to_string(column) + ":") && mentions(problem));
}

TEST_CASE("the error shows the rule and points into it") {
  CHECK_THROWS_WITH(grow::grammar_of({.axiom = "F]F"}),
                    mentions("growth.axiom: column 2") && mentions("\n    F]F\n     ^"));
}

TEST_CASE("a division by zero that depends on the string names its rule too") {
  CHECK_THROWS_WITH(derived("A(2)", {"A(x) -> A(x-1)B(1/x)"}, 3),
                    mentions("rule 1, column 18: division by zero"));
  CHECK_THROWS_WITH(derived("A(2)", {"A(x) -> A(x*x)"}, 20), mentions("too large"));
}

TEST_CASE("a drawing rule must keep its bracket") {
  const std::string rule = GENERATE("[ -> +", "[ -> [[", "[ -> ][", "] -> -", "] -> ]]", "] -> ][");
  CHECK_THROWS_WITH(grow::grammar_of({.drawing_rules = {rule}}), mentions("unbalanced"));
}
