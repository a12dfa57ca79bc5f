#include "core/encoding.hpp"

#include <algorithm>
#include <array>

namespace batikroot {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement = 0xFFFD;

/// Bytes 0x80 to 0x9F; the others are their own code.
constexpr std::u16string_view windows_1252 =
    u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

bool is_scalar(char32_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

void append_utf8(std::string& text, char32_t code) {
  constexpr std::array<char32_t, 4> leads{0x00, 0xC0, 0xE0, 0xF0};
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(leads[tail] | (code >> (6 * tail)));
  for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
}

std::string from_wide(std::string_view bytes, std::size_t width, bool big_endian) {
  const auto unit_at = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width && at + width <= bytes.size(); ++i) {
      unit = unit << 8U | static_cast<unsigned char>(bytes[at + (big_endian ? i : width - 1 - i)]);
    }
    return unit;
  };
  std::string text;
  for (std::size_t at = unit_at(0) == 0xFEFF ? width : 0; at + width <= bytes.size(); at += width) {
    char32_t code = unit_at(at);
    if (code >> 10U == 0x36 && unit_at(at + width) >> 10U == 0x37) {  // A surrogate pair.
      at += width;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit_at(at) & 0x3FFU);
    }
    append_utf8(text, is_scalar(code) ? code : replacement);
  }
  return text;
}

/// Whether more of what is not ASCII reads as UTF-8 than does not.
bool is_mostly_utf8(std::string_view bytes) {
  std::ptrdiff_t balance = 0;
  while (!bytes.empty()) {
    const std::size_t size = first_character(bytes).size;
    balance += size == 0 ? -1 : size > 1 ? 1 : 0;
    bytes.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return balance > 0;
}

}  // namespace

Character first_character(std::string_view utf8) {
  if (utf8.empty()) return {};
  const char32_t lead = static_cast<unsigned char>(utf8[0]);
  if (lead < 0x80) return {lead, 1};
  const std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC0 || lead > 0xF4 || size > utf8.size()) return {};
  char32_t code = lead & (0x7FU >> size);
  for (const char byte : utf8.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) return {};
    code = code << 6U | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 3> least{0x80, 0x800, 0x10000};
  return code >= least[size - 2] && is_scalar(code) ? Character{code, size} : Character{};
}

std::string to_utf8(std::string_view bytes, bool* guessed) {
  // Without a mark, the zero bytes of a first ASCII character give the width and the order away.
  const auto zeros = [&](std::size_t at, std::size_t count) {
    return bytes.size() >= at + count && bytes.substr(at, count) == "\0\0"sv.substr(0, count);
  };
  if (zeros(0, 2)) return from_wide(bytes, 4, true);
  if (zeros(2, 2)) return from_wide(bytes, 4, false);
  if (bytes.starts_with("\xFE\xFF") || zeros(0, 1)) return from_wide(bytes, 2, true);
  if (bytes.starts_with("\xFF\xFE") || zeros(1, 1)) return from_wide(bytes, 2, false);

  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  const bool utf8 = is_mostly_utf8(bytes);
  std::string text;
  while (!bytes.empty()) {
    Character next = utf8 ? first_character(bytes) : Character{};
    if (next.size == 0) {
      const char32_t byte = static_cast<unsigned char>(bytes[0]);
      next = {byte >= 0x80 && byte < 0xA0 ? windows_1252[byte - 0x80] : byte, 1};
      if (byte >= 0x80 && guessed != nullptr) *guessed = true;
    }
    append_utf8(text, next.code);
    bytes.remove_prefix(next.size);
  }
  return text;
}

std::string excerpt(std::string_view text, std::size_t limit) {
  std::string shown;
  while (!text.empty() && shown.size() < limit) {
    const Character next = first_character(text);
    append_utf8(shown, next.size == 0 ? replacement : std::max(next.code, U' '));
    text.remove_prefix(std::max<std::size_t>(next.size, 1));
  }
  return text.empty() ? shown : shown + "...";
}

}  // namespace batikroot
