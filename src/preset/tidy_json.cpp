#include "preset/tidy_json.hpp"

#include <algorithm>

#include "batikroot/error.hpp"
#include "core/encoding.hpp"

namespace batikroot::preset {
namespace {

bool among(char32_t code, std::u32string_view codes) {
  return codes.find(code) != std::u32string_view::npos;
}

bool is_digit(char32_t code) {
  return code >= '0' && code <= '9';
}

bool is_blank(char32_t code) {
  return among(code, U" \t\f\x1A\u00A0\u202F\u2060\u3000\uFEFF") ||
         (code >= 0x2000 && code <= 0x200F);
}

bool is_curly_quote(char32_t code) {
  return among(code, U"“”„‟«»");
}

bool is_in_word(char32_t code) {
  return is_digit(code) || (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') ||
         among(code, U"+-._%−–");
}

bool is_json_number(std::string_view word) {
  const auto skip = [&](std::string_view letters) {
    const bool found = !word.empty() && letters.find(word[0]) != std::string_view::npos;
    if (found) word.remove_prefix(1);
    return found;
  };
  const auto skip_digits = [&] {
    const std::size_t count = std::min(word.find_first_not_of("0123456789"), word.size());
    word.remove_prefix(count);
    return count > 0;
  };
  skip("-");
  if (!skip("0") && !skip_digits()) return false;
  if (skip(".") && !skip_digits()) return false;
  if (skip("eE")) {
    skip("+-");
    if (word.size() > 2 || !skip_digits()) return false;  // More digits may overflow.
  }
  return word.empty();
}

class Tidier {
 public:
  explicit Tidier(std::string_view text) : rest_(text) {}

  std::string run() {
    while (!rest_.empty()) {
      const char32_t next = peek();
      if (next == '\n' || next == '\r' || is_blank(next)) {
        skip();
      } else if (rest_.starts_with("//") || rest_.starts_with("/*")) {
        skip_comment();
      } else if (next == '"' || is_curly_quote(next)) {
        copy_string();
      } else if (is_in_word(next)) {
        copy_word();
      } else {
        copy_punctuation();
      }
    }
    return std::move(tidy_);
  }

 private:
  char32_t peek() const { return first_character(rest_).code; }

  std::string_view take() {
    const std::string_view character =
        rest_.substr(0, std::max<std::size_t>(first_character(rest_).size, 1));
    rest_.remove_prefix(character.size());
    return character;
  }

  /// Leaves a blank or a line end in a character's place.
  void skip() {
    const std::string_view character = take();
    tidy_ += character == "\n" || (character == "\r" && peek() != '\n') ? '\n' : ' ';
  }

  [[noreturn]] void fail(const std::string& problem) const {
    const auto line = 1 + std::count(tidy_.begin(), tidy_.end(), '\n');
    throw InputError("line " + std::to_string(line) + ": " + problem);
  }

  void skip_comment() {
    const bool block = rest_[1] == '*';
    const std::size_t end = block ? rest_.find("*/", 2) : rest_.find_first_of("\r\n");
    if (block && end == std::string_view::npos) fail("this comment has no closing */");
    const std::size_t after = rest_.size() - std::min(block ? end + 2 : end, rest_.size());
    while (rest_.size() > after) skip();
  }

  /// A curly quote inside a string is text, unless it stands where only a closing one could.
  bool at_end_of_value() const {
    const std::size_t next = rest_.find_first_not_of(" \t");
    return next == std::string_view::npos || among(rest_[next], U":,}]/\r\n");
  }

  void copy_string() {
    const bool curly = take() != "\"";
    const std::string_view start = rest_;
    tidy_ += '"';
    for (;;) {
      const char32_t next = peek();
      if (rest_.empty() || next == '\n' || next == '\r') {
        fail("\"" + excerpt(start.substr(0, start.size() - rest_.size())) +
             " has no closing quote; it must be a straight \", not a curly ”");
      }
      const std::string_view character = take();
      if (next == '"' || (curly && is_curly_quote(next) && at_end_of_value())) break;
      tidy_ += next == '\t' ? "\\t" : character;
      if (next == '\\') {
        if (!among(peek(), U"\"\\/bfnrtu")) fail(R"(a \ inside quotes must be written \\)");
        tidy_ += take();
      }
    }
    tidy_ += '"';
  }

  /// In an object no digit can follow a separating comma. In a list `0,5` is two numbers.
  bool at_decimal_comma(const std::string& word) const {
    return open_.ends_with('{') && !word.empty() && is_digit(word.back()) && rest_.size() > 1 &&
           rest_[0] == ',' && is_digit(rest_[1]);
  }

  void copy_word() {
    std::string word;
    while (is_in_word(peek()) || at_decimal_comma(word)) word += take();
    const bool numeric = word.find_first_of("0123456789") < word.find_first_not_of("+-.−–") + 1;
    if (word == "true" || word == "false" || word == "null" || is_json_number(word)) {
      tidy_ += word;
    } else if (numeric || word == "nan" || word == "NaN" || word.ends_with("Infinity")) {
      tidy_ += '"' + word + '"';
    } else {
      fail(excerpt(word) + " is not valid JSON; keys and names must be in double quotes");
    }
  }

  void copy_punctuation() {
    const char32_t next = peek();
    if (next == '{' || next == '[') {
      open_ += rest_[0];
      if (open_.size() > max_json_depth) {
        fail("it passes the limit of " + std::to_string(max_json_depth) + " levels of nesting");
      }
    } else if (next == '}' || next == ']') {
      if (!open_.empty()) open_.pop_back();
      const std::size_t last = tidy_.find_last_not_of(" \n");
      if (last != std::string::npos && tidy_[last] == ',') tidy_[last] = ' ';
    } else if (next < ' ') {
      fail("it holds the control character " + std::to_string(next) + ", so it is not JSON text");
    } else if (next != ',' && next != ':') {
      fail("the character " + excerpt(take()) +
           " is not valid JSON here; text must be in straight double quotes");
    }
    tidy_ += take();
  }

  std::string_view rest_;
  std::string tidy_;
  std::string open_;  ///< The brackets that are not yet closed.
};

}  // namespace

std::string tidy_json(std::string_view text) {
  return Tidier(text).run();
}

}  // namespace batikroot::preset
