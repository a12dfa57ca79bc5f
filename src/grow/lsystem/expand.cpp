#include <algorithm>
#include <array>

#include "core/contract.hpp"
#include "grow/lsystem/rewrite.hpp"

namespace batikroot::grow::lsystem {
namespace {

/// A length of, or a place in, a word.
struct Extent {
  std::uint64_t modules = 0;
  std::uint64_t arguments = 0;

  /// Stops far past any limit, rather than overflow.
  void add(Extent other) {
    constexpr std::uint64_t endless = std::uint64_t{1} << 60U;
    modules = std::min(modules + other.modules, endless);
    arguments = std::min(arguments + other.arguments, endless);
  }
};

class Expander {
 public:
  Expander(std::span<const Rule> rules, Budget& budget) : rules_(rules) {
    rule_of_.fill(no_rule);
    for (const Rule& rule : rules) {
      rule_of_[rule.predecessor.symbol] = successors_.size();
      successors_.push_back(word_of(rule, Random(0), budget));
    }
  }

  Extent measure(const Word& word, int iterations, Budget& budget) const {
    // This also pays for the table and the stack of `write`, which grow with the iterations.
    constexpr std::uint64_t cost_of_a_rule = 32;
    std::uint64_t cost = 0;
    std::vector<Extent> sizes;
    for (const Rule& rule : rules_) {
      sizes.push_back({1, rule.predecessor.arity});
      cost += cost_of_a_rule + 2 * rule.successor.size();
    }
    std::vector<Extent> next(sizes.size());
    budget.spend(word.modules.size() + cost * iterations);
    for (int i = 0; i < iterations; ++i) {
      for (std::size_t r = 0; r < next.size(); ++r) next[r] = measure(successors_[r], sizes);
      sizes.swap(next);
    }
    return measure(word, sizes);
  }

  Word write(const Word& word, int iterations, Extent size) {
    out_ = {std::vector<Module>(size.modules), std::vector<double>(size.arguments)};
    // Where each rule's symbol, with so many iterations left, was first written out.
    std::vector<Stretch> written(rules_.size() * iterations);
    std::vector<Frame> stack{{&word, {}, nullptr}};
    while (!stack.empty()) {
      Frame& frame = stack.back();
      if (frame.read.modules == frame.word->modules.size()) {
        if (frame.stretch != nullptr) *frame.stretch = {frame.stretch->begin, end_, true};
        stack.pop_back();
        continue;
      }
      const Extent from = frame.read;
      const Module module = frame.word->modules[from.modules];
      frame.read.add({1, module.arity});
      const std::size_t rule = rule_for(module);
      const std::size_t depth = stack.size() - 1;
      if (rule == no_rule || depth == static_cast<std::size_t>(iterations)) {
        copy(*frame.word, from, frame.read);
      } else if (Stretch& stretch = written[depth * rules_.size() + rule]; stretch.complete) {
        copy(out_, stretch.begin, stretch.end);
      } else {
        stretch.begin = end_;
        stack.push_back({&successors_[rule], {}, &stretch});
      }
    }
    return std::move(out_);
  }

 private:
  static constexpr std::size_t no_rule = symbol_count;

  struct Stretch {
    Extent begin;
    Extent end;
    bool complete = false;
  };

  struct Frame {
    const Word* word;
    Extent read;
    Stretch* stretch;
  };

  std::size_t rule_for(Module module) const {
    const std::size_t rule = rule_of_[module.symbol];
    return rule != no_rule && rules_[rule].predecessor == module ? rule : no_rule;
  }

  /// `sizes` is what each rule's symbol will become.
  Extent measure(const Word& word, const std::vector<Extent>& sizes) const {
    Extent sum;
    for (const Module module : word.modules) {
      const std::size_t rule = rule_for(module);
      sum.add(rule == no_rule ? Extent{1, module.arity} : sizes[rule]);
    }
    return sum;
  }

  void copy(const Word& from, Extent begin, Extent end) {
    const Extent size{end.modules - begin.modules, end.arguments - begin.arguments};
    std::copy_n(from.modules.data() + begin.modules, size.modules,
                out_.modules.data() + end_.modules);
    std::copy_n(from.arguments.data() + begin.arguments, size.arguments,
                out_.arguments.data() + end_.arguments);
    end_.add(size);
  }

  std::span<const Rule> rules_;
  std::array<std::size_t, symbol_count> rule_of_{};
  std::vector<Word> successors_;
  Word out_;
  Extent end_;
};

}  // namespace

bool is_plain(std::span<const Rule> rules) {
  SymbolSet seen;
  for (const Rule& rule : rules) {
    if (rule.has_context() || rule.condition || seen[rule.predecessor.symbol] ||
        !std::ranges::all_of(rule.arguments, &Expression::is_constant)) {
      return false;
    }
    seen.set(rule.predecessor.symbol);
  }
  return true;
}

Word expand(const Word& word, std::span<const Rule> rules, int iterations, Budget& budget) {
  BATIKROOT_EXPECTS(is_plain(rules));
  Expander expander(rules, budget);
  const Extent size = expander.measure(word, iterations, budget);
  budget.admit_word(size.modules + size.arguments);
  budget.spend(size.arguments + size.modules / 8);  // Copying is cheap.
  return expander.write(word, iterations, size);
}

}  // namespace batikroot::grow::lsystem
