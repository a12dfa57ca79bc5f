#include "core/number_text.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <locale>
#include <sstream>

namespace batikroot {

std::string shortest_text(double value) {
  std::array<char, 32> digits{};
  const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
  if (whole) return std::to_string(static_cast<long long>(value));
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

std::string decimal_text(double value, int decimals) {
  std::array<char, 400> digits;  // The largest double has 309 digits before the point.
  char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                  std::chars_format::fixed, decimals)
                        .ptr;
  std::string text(digits.data(), end);
  if (decimals > 0) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  return text == "-0" ? "0" : text;
}

// A stream, because libc++ has no std::from_chars for doubles before version 20.
std::optional<double> parse_number(std::string_view text) {
  if (text.find_first_not_of("0123456789+-.eE") != std::string_view::npos) return std::nullopt;
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  double value = 0;
  if (!(stream >> value) || !stream.eof() || !std::isfinite(value)) return std::nullopt;
  return value;
}

}  // namespace batikroot
