// Text as editors save it, and text as messages show it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace batikroot {

/// Valid UTF-8 with no byte-order mark, from UTF-8, UTF-16 or UTF-32 with or without one. Anything
/// else is read as Windows-1252, which includes Latin-1, and sets `guessed`.
std::string to_utf8(std::string_view bytes, bool* guessed = nullptr);

struct Character {
  char32_t code = 0;
  std::size_t size = 0;  ///< In bytes; 0 when the text does not start with valid UTF-8.
};

Character first_character(std::string_view utf8);

/// The start of a text for a message: one line, of about `limit` bytes at most.
std::string excerpt(std::string_view text, std::size_t limit = 60);

}  // namespace batikroot
