// The errors for work past a limit. `advice` says what to lower, as in "growth.iterations".
#pragma once

#include <cstdint>
#include <string_view>

#include "batikroot/error.hpp"
#include "batikroot/limits.hpp"

namespace batikroot {

/// The limits that one piece of work is held to.
struct Quota : Limits {
  /// Below 1 for a swatch that stands for a larger design: its share of the bounds on searching.
  double share = 1;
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
  Limit limit() const { return limit_; }

 private:
  Limit limit_;
};

}  // namespace batikroot
