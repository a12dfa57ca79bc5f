#pragma once

#include <string>
#include <string_view>

namespace batikroot::preset {

/// Strict JSON, line for line, from UTF-8 with comments, trailing commas, curly quotes and unusual
/// blanks. Numbers that JSON forbids (`0,5`, `.5`, `010`, `nan`) become strings, for their key to
/// judge. Throws `InputError` for a stray character, or for nesting deeper than 64.
std::string tidy_json(std::string_view text);

}  // namespace batikroot::preset
