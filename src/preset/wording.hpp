// What a key allows, in the words of both the errors and the reference page.
#pragma once

#include <string>

#include "core/geometry.hpp"
#include "core/number_text.hpp"

namespace batikroot::preset {

inline std::string range_text(Interval allowed) {
  if (allowed.min == allowed.max) return "equal to " + shortest_text(allowed.min);
  return "from " + shortest_text(allowed.min) + " to " + shortest_text(allowed.max);
}

inline constexpr const char* any_seed = "a whole number from 0 to 18446744073709551615";

}  // namespace batikroot::preset
