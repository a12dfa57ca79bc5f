// Numbers as text, the same in every locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batikroot {

/// The shortest text that reads back as the same number: "8", "0.1", "1e+21". Never "-0".
std::string shortest_text(double value);

/// Rounded to at most `decimals` places, with no exponent and no trailing zeros. Never "-0".
std::string decimal_text(double value, int decimals);

/// A finite decimal number that fills the whole text, with an optional sign and exponent.
std::optional<double> parse_number(std::string_view text);

}  // namespace batikroot
