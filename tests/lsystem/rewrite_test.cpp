#include "grow/lsystem/rewrite.hpp"

#include "lsystem/systems.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::testing;

namespace {

double share_of(char symbol, const std::string& word) {
  return static_cast<double>(std::ranges::count(word, symbol)) / static_cast<double>(word.size());
}

}  // namespace

TEST_CASE("plain systems give the published strings") {
  CHECK(derived("A", {"A -> AB", "B -> A"}, 5) == "ABAABABAABAAB");
  CHECK(derived("abc", {"a -> bc", "b -> ca"}) == "bccac");
  CHECK(derived("0", {"1 -> 11", "0 -> 1[0]0"}, 3) == "1111[11[1[0]0]1[0]0]11[1[0]0]1[0]0");
  CHECK(derived("F-F-F-F", {"F -> FF-F-F-F-FF"}, 3).size() == 2287);
  CHECK(derived("A", {"A -> AB"}, 0) == "A");
  CHECK(derived("ABA", {"A ->"}) == "B");
}

TEST_CASE("the parametric system of the textbook") {
  const Rules rules{"A(x,y) : y<=3 -> A(x*2,x+y)", "A(x,y) : y>3 -> B(x)A(x/y,0)",
                    "B(x) : x<1 -> C", "B(x) : x>=1 -> B(x-1)"};
  CHECK(derived("B(2)A(4,4)", rules, 1) == "B(1)B(4)A(1,0)");
  CHECK(derived("B(2)A(4,4)", rules, 2) == "B(0)B(3)A(2,1)");
  CHECK(derived("B(2)A(4,4)", rules, 3) == "CB(2)A(4,3)");
  CHECK(derived("B(2)A(4,4)", rules, 4) == "CB(1)A(8,7)");
}

TEST_CASE("a rule needs the same number of parameters, and the first that applies wins") {
  CHECK(derived("AA(1)A(1,2)", {"A(x) -> B"}) == "ABA(1,2)");
  CHECK(derived("A(5)A(0)", {"A(x) : x>1 -> B", "A(x) -> C"}) == "BC");
}

TEST_CASE("a context beats no context, in either order") {
  CHECK(derived("baaaaaaaa", {"b < a -> b", "b -> a"}, 2) == "aabaaaaaa");
  CHECK(derived("ABB", {"B -> x", "A < B -> y"}) == "Ayx");
}

TEST_CASE("contexts follow the tree") {
  const std::string tree = "ABC[DE][SG[HI[JK]L]MNO]";
  CHECK(derived(tree, {"BC < S > G[H]M -> X"}) == "ABC[DE][XG[HI[JK]L]MNO]");
  CHECK(derived(tree, {"DE < S > G -> X"}) == tree);
  CHECK(derived(tree, {"BC < S > G[I] -> X"}) == tree);
  CHECK(derived("ABD", {"A < B > C -> Z"}) == "ABD");
  CHECK(derived("A[X]BC", {"A < B > C -> Z"}) == "A[X]ZC");
  CHECK(derived("[A]B", {"A > B -> Z"}) == "[A]B");
  CHECK(derived("A[B]C", {"A > B -> Z"}) == "A[B]C");
  CHECK(derived("A[B][C]D", {"A > D -> Z"}) == "Z[B][C]D");
}

TEST_CASE("contexts look past ignored symbols, and lend their parameters") {
  grow::LSystem model{.axiom = "A(1)+F[-B(2)F+C(3,4)]",
                      .rules = {"A(a) < B(b) > C(c,d) : a<d -> X(a,b,c,d)"},
                      .iterations = 1};
  CHECK(derived(model) == model.axiom);
  model.ignore = "+-F";
  CHECK(derived(model) == "A(1)+F[-X(1,2,3,4)F+C(3,4)]");
}

TEST_CASE("weights are normalised, and drawn at each occurrence") {
  const std::string axiom(20'000, 'A');
  const std::string word = derived(axiom, {"A -> x : 1", "A -> y : 1", "A -> z : 2", "A -> w : 0"});
  CHECK(word == derived(axiom, {"A -> x : 0.25", "A -> y : 0.25", "A -> z : 0.5"}));
  CHECK(share_of('x', word) == Approx(0.25).margin(0.015));
  CHECK(share_of('z', word) == Approx(0.5).margin(0.015));
  CHECK(share_of('x', derived(axiom, {"A -> x", "A -> y"})) == Approx(0.5).margin(0.015));
}

TEST_CASE("the seed decides a stochastic system, and more iterations continue it") {
  grow::LSystem model{.axiom = "A", .rules = {"A -> xA", "A -> yA"}, .iterations = 60};
  const std::string word = derived(model, 7);
  CHECK(word != derived(model, 8));
  model.iterations = 61;
  CHECK(derived(model, 7).substr(0, 60) == word.substr(0, 60));
}

TEST_CASE("the fast path for plain rules agrees with rewriting step by step") {
  using namespace grow::lsystem;
  const Rules pieces{"A", "B", "C", "A(1)", "B(2,3)", "[AB]", "+", ""};
  Random random(5);
  const auto some_word = [&] {
    std::string word;
    for (int i = 0; i < 3; ++i) word += pieces[random.index(pieces.size())];
    return word;
  };
  for (int round = 0; round < 300; ++round) {
    grow::LSystem model{.axiom = some_word()};
    for (const char* left : {"A->", "B(x,y)->", "C->"}) model.rules.push_back(left + some_word());
    const Grammar grammar = grow::grammar_of(model);
    REQUIRE(is_plain(grammar.rules));
    Budget budget({});
    const Word axiom = word_of(grammar.axiom, random, budget);
    const Word fast = expand(axiom, grammar.rules, round % 7, budget);
    const Word slow = rewrite(axiom, grammar.rules, {}, round % 7, random, budget);
    REQUIRE(text_of(fast, Notation::textbook) == text_of(slow, Notation::textbook));
  }
}

TEST_CASE("a word may reach the limit, but not pass it") {
  grow::Bed bed = center_bed();
  const Rules rules = GENERATE(Rules{"A -> AA"}, Rules{"A -> AA : 1", "A -> AA : 2"});
  const grow::LSystem model{.axiom = "A", .rules = rules, .iterations = 10};
  bed.limits.symbols = 1024;
  CHECK(grow::derive_text(model, bed).size() == 1024);
  bed.limits.symbols = 1023;
  CHECK_THROWS_WITH(grow::derive_text(model, bed), mentions("limit of 1023 symbols"));
}

TEST_CASE("runaway growth and idle work are refused") {
  CHECK_THROWS_WITH(derived("A", {"A -> AA"}, 1'000'000), mentions("limit of 50000000 symbols"));
  grow::Bed bed = center_bed();
  bed.limits.symbols = 1000;
  const grow::LSystem idle{
      .axiom = "A(0)A(0)", .rules = {"A(x) -> A(x+1)"}, .iterations = 1'000'000};
  CHECK_THROWS_WITH(grow::derive_text(idle, bed), mentions("more work"));
}

// Each would pass the bound on work if it cost the square of its length.
TEST_CASE("work is linear in the word") {
  CHECK(derived("A", {"A -> AB"}, 200'000).size() == 200'001);
  const std::string nested = std::string(100'000, '[') + std::string(100'000, ']');
  std::string forks;
  for (int i = 0; i < 100'000; ++i) forks += "[B]";
  const std::string word = derived("A" + nested + forks + "C", {"A < B -> x", "A > C -> y"});
  CHECK(word.front() == 'y');
  CHECK(std::ranges::count(word, 'x') == 100'000);
}
