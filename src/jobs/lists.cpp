#include "jobs/lists.hpp"

namespace batikroot {

std::vector<std::string_view> split_list(std::string_view text) {
  std::vector<std::string_view> entries;
  std::size_t start = 0;
  int depth = 0;
  bool quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '"') {
      quoted = !quoted;
    } else if (quoted) {
      if (letter == '\\') ++i;
    } else if (letter == '[' || letter == '{') {
      ++depth;
    } else if (letter == ']' || letter == '}') {
      --depth;
    } else if (letter == ',' && depth <= 0) {
      entries.push_back(trimmed(text.substr(start, i - start)));
      start = i + 1;
    }
  }
  entries.push_back(trimmed(text.substr(start)));
  return entries;
}

std::optional<RangeText> split_range(std::string_view entry) {
  const std::size_t dots = entry.find("..");
  if (dots == std::string_view::npos) return std::nullopt;
  const std::string_view rest = entry.substr(dots + 2);
  const std::size_t colon = rest.find(':');
  return RangeText{trimmed(entry.substr(0, dots)), trimmed(rest.substr(0, colon)),
                   colon == std::string_view::npos ? "1" : trimmed(rest.substr(colon + 1))};
}

}  // namespace batikroot
