// The notation that `--seeds` and `--vary` share.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/text.hpp"

namespace batikroot {

/// Splits at commas, except inside brackets, braces or quotes, and trims each entry.
std::vector<std::string_view> split_list(std::string_view text);

struct RangeText {
  std::string_view first;
  std::string_view last;
  std::string_view step;
};

/// The parts of `FIRST..LAST:STEP`, where the step is "1" if left out.
std::optional<RangeText> split_range(std::string_view entry);

}  // namespace batikroot
