// The errors for work past a limit. `advice` says what to lower, as in "growth.iterations".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "batikroot/error.hpp"
#include "batikroot/limits.hpp"

namespace batikroot {

/// The limits that one piece of work is held to.
struct Quota : Limits {
  /// For a swatch that stands for a larger design: its share of that design, and by how many times
  /// it may pass its share of each bound.
  double share = 1;
  double allowance = 1;

  std::uint64_t part_of(std::uint64_t bound) const {
    return share == 1 ? bound
                      : static_cast<std::uint64_t>(static_cast<double>(bound) * share * allowance);
  }
};

enum class Limit : std::uint8_t {
  segments,
  marks,
  symbols,
  search,  ///< For free room. It follows from the limit on marks.
};

class LimitError : public InputError {
 public:
  LimitError(Limit limit, const Limits& limits, std::string_view advice);
  /// The same error, with the place that it arose in before its message.
  LimitError(const std::string& place, const LimitError& error)
      : InputError(place + error.what()), limit_(error.limit_) {}
  Limit limit() const { return limit_; }

 private:
  Limit limit_;
};

}  // namespace batikroot
