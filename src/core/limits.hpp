// The errors for work past a limit. `advice` says what to lower, as in "growth.iterations".
#pragma once

#include <string_view>

#include "batikroot/limits.hpp"

namespace batikroot {

[[noreturn]] void refuse_segments(const Limits& limits, std::string_view advice);
[[noreturn]] void refuse_marks(const Limits& limits, std::string_view advice);
[[noreturn]] void refuse_symbols(const Limits& limits, std::string_view advice);

}  // namespace batikroot
