// The arithmetic of parametric rules, compiled to postfix.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/random.hpp"
#include "grow/lsystem/source.hpp"

namespace batikroot::grow::lsystem {

enum class Operation : std::uint8_t {
  // Of no operand.
  constant,
  variable,
  // Of one.
  negate,
  invert,
  sin,
  cos,
  tan,
  sqrt,
  exp,
  log,
  abs,
  floor,
  ceil,
  // Of two.
  add,
  subtract,
  multiply,
  divide,
  remainder,
  power,
  min,
  max,
  atan2,
  random,
  less,
  at_most,
  greater,
  at_least,
  equal,
  unequal,
  both,
  either,
};

constexpr std::size_t operand_count(Operation operation) {
  if (operation < Operation::negate) return 0;
  return operation < Operation::add ? 1 : 2;
}

struct Instruction {
  Operation operation = Operation::constant;
  std::uint32_t index = 0;  ///< A variable's number; otherwise the place in the source.
  double value = 0;         ///< Of a constant.
};

struct Expression {
  /// No expression holds more values than this at a time.
  static constexpr std::size_t deepest_stack = 512;

  std::vector<Instruction> code;

  bool is_constant() const {
    return code.size() == 1 && code.front().operation == Operation::constant;
  }

  /// Always finite: fails at its place in `source` otherwise. True is 1 and false is 0.
  double evaluate(std::span<const double> variables, Random& random, const Source& source) const {
    if (code.size() > 1) return calculate(variables, random, source);
    return is_constant() ? code.front().value : variables[code.front().index];
  }

  /// The general case of `evaluate`.
  double calculate(std::span<const double> variables, Random& random, const Source& source) const;
};

/// The names that an expression may use. A variable hides a constant.
struct Scope {
  const std::map<std::string, double>& constants;
  std::vector<std::string_view> variables;
};

/// Reads up to a comma or closing parenthesis that is not its own, or to the end.
Expression parse_expression(Scanner& scanner, const Scope& scope);

}  // namespace batikroot::grow::lsystem
