#pragma once

#include <cstdint>

#include "batikroot/limits.hpp"

namespace batikroot::grow::lsystem {

/// Holds all the plants of a design to its limits. Each call comes before the memory is taken.
class Budget {
 public:
  explicit Budget(const Limits& limits);

  /// A word of this size is about to be made. Each of its numbers counts as a symbol.
  void admit_word(std::uint64_t size) const;

  /// A drawing of this many segments, and of this many leaves and flowers, is about to be added.
  void admit_drawing(std::uint64_t segments, std::uint64_t sites);

  /// Bounds work that makes no word longer. A step is about one symbol or operator looked at.
  void spend(std::uint64_t steps) {
    if (steps > steps_left_) refuse_work();
    steps_left_ -= steps;
  }

 private:
  [[noreturn]] void refuse_work() const;

  Limits limits_;
  std::uint64_t steps_left_;
  std::uint64_t segments_ = 0;
  std::uint64_t sites_ = 0;
};

}  // namespace batikroot::grow::lsystem
