#include "core/spelling.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace batikroot {
namespace {

bool is_separator(char letter) {
  return letter == '_' || letter == '-' || letter == ' ' || letter == '\t';
}

char lower(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

std::string folded(std::string_view name) {
  std::string letters;
  for (const char letter : name) {
    if (!is_separator(letter)) letters += lower(letter);
  }
  return letters;
}

/// Insertions, deletions, substitutions and swaps of neighbours.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    const std::vector<std::size_t> two_above = above;
    above = row;
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], two_above[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

bool same_name(std::string_view a, std::string_view b) {
  if (!a.empty() && !b.empty() && a[0] >= 'a' && b[0] >= 'a' && a[0] != b[0]) return false;
  for (std::size_t i = 0, j = 0;; ++i, ++j) {
    while (i < a.size() && is_separator(a[i])) ++i;
    while (j < b.size() && is_separator(b[j])) ++j;
    if (i == a.size() || j == b.size()) return i == a.size() && j == b.size();
    if (lower(a[i]) != lower(b[j])) return false;
  }
}

std::string_view nearest_name(std::string_view typed, std::span<const std::string_view> names) {
  const std::string word = folded(typed.substr(0, 100));
  std::string_view nearest;
  std::size_t least = word.size() / 3 + 2;
  for (const std::string_view name : names) {
    const std::string candidate = folded(name);
    const bool shortened = word.size() >= 3 && candidate.find(word) != std::string::npos;
    const std::size_t distance =
        std::min(edit_distance(word, candidate), shortened ? 2 : std::string::npos);
    if (distance < std::min(least, word.size())) {
      least = distance;
      nearest = name;
    }
  }
  return nearest;
}

std::string one_of(std::span<const std::string_view> names) {
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) {
    text += i == 0 ? "" : i + 1 == names.size() ? " or " : ", ";
    text += names[i];
  }
  return text;
}

std::string suggestion(std::string_view typed, std::span<const std::string_view> names) {
  const std::string nearest(nearest_name(typed, names));
  return nearest.empty() ? "" : " (did you mean \"" + nearest + "\"?)";
}

}  // namespace batikroot
