// Names as people type them.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace batikroot {

/// Equal but for letter case, blanks, hyphens and underscores.
bool same_name(std::string_view a, std::string_view b);

/// The name that `typed` is most likely a slip for, or empty when none is close.
std::string_view nearest_name(std::string_view typed, std::span<const std::string_view> names);

/// "a, b or c".
std::string one_of(std::span<const std::string_view> names);

/// ` (did you mean "name"?)` for the nearest name, or empty.
std::string suggestion(std::string_view typed, std::span<const std::string_view> names);

}  // namespace batikroot
