// The entries of a list of rules, as they are pasted from books, pages and other programs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grow/lsystem/source.hpp"
#include "grow/lsystem/word.hpp"

namespace batikroot::grow::lsystem {

/// With comments dropped, and one source for each rule of an entry that holds several.
struct Listing {
  std::vector<Source> rules;
  std::vector<Source> definitions;  ///< What follows each `#define`.
  std::vector<Source> ignored;      ///< What follows each `#ignore:`.
};

/// The symbols that stand before an arrow, and so mean something.
SymbolSet symbols_before_arrows(const std::vector<std::string>& entries);

/// `#`, `//`, `/*` and `;` are also symbols. Inside a rule they start a comment only where words
/// follow, which the letters in `meaningful` cannot spell alone. Throws `GrammarError`.
Listing read_listing(std::string_view key, const std::vector<std::string>& entries,
                     const SymbolSet& meaningful);

/// Without a comment, or a label such as `ω:`.
Source read_axiom(std::string_view text, const SymbolSet& meaningful);

}  // namespace batikroot::grow::lsystem
