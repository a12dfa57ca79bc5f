#include "grow/lsystem/word.hpp"

#include "core/number_text.hpp"

namespace batikroot::grow::lsystem {

std::string text_of(const Word& word, Notation notation) {
  std::string text;
  text.reserve(word.modules.size());
  const bool parenthesised = notation == Notation::textbook;
  auto argument = word.arguments.begin();
  for (const auto [symbol, arity] : word.modules) {
    // Only a Fractint file has symbols past ASCII, and they are Latin-1.
    if (symbol >= 0x80) text += static_cast<char>(0xC0U | symbol >> 6U);
    text += static_cast<char>(symbol >= 0x80 ? symbol & 0xBFU : symbol);
    for (int i = 0; i < arity; ++i) {
      if (parenthesised) text += i == 0 ? '(' : ',';
      text += shortest_text(*argument++);
    }
    if (parenthesised && arity > 0) text += ')';
  }
  return text;
}

}  // namespace batikroot::grow::lsystem
