#include "cli/flags.hpp"

#include <charconv>

#include "batikroot/error.hpp"

namespace batikroot::cli {

void Flags::add(Flag flag, std::function<void(const std::string&)> take) {
  flag.take = std::move(take);
  all.push_back(std::move(flag));
}

void Flags::add(Flag flag, bool& given) {
  add(std::move(flag), [&given](const std::string&) { given = true; });
}

void Flags::add(Flag flag, std::string& value) {
  add(std::move(flag), [&value](const std::string& text) { value = text; });
}

void Flags::add(Flag flag, std::filesystem::path& value) {
  const std::string name = flag.name();
  add(std::move(flag), [&value, name](const std::string& text) {
    if (text.empty()) throw InputError(name + " is empty; it must be a path");
    value = text;
  });
}

void Flags::add(Flag flag, std::vector<std::string>& values) {
  flag.repeats = true;
  flag.greedy = flag.greedy || flag.positional();
  add(std::move(flag), [&values](const std::string& text) { values.push_back(text); });
}

void Flags::add(Flag flag, int& value, int min, int max) {
  const std::string name = flag.name();
  add(std::move(flag), [&value, name, min, max](const std::string& text) {
    value = static_cast<int>(whole_number(name, text, min, max));
  });
}

void Flags::add(Flag flag, std::uint64_t& value) {
  const std::string name = flag.name();
  add(std::move(flag),
      [&value, name](const std::string& text) { value = whole_number(name, text); });
}

std::uint64_t whole_number(std::string_view flag, std::string_view text, std::uint64_t min,
                           std::uint64_t max) {
  std::uint64_t value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, problem] = std::from_chars(text.data(), end, value);
  if (problem != std::errc{} || stop != end || value < min || value > max) {
    throw InputError(std::string(flag) + " is \"" + std::string(text) +
                     "\"; it must be a whole number from " + std::to_string(min) + " to " +
                     std::to_string(max));
  }
  return value;
}

}  // namespace batikroot::cli
