#include "preset/read_palette.hpp"

#include "batikroot/error.hpp"
#include "core/spelling.hpp"
#include "preset/inks.hpp"
#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

Color read_color(const Value& value) {
  const std::optional<Color> color = value.is_text() ? parse_color(value.text()) : std::nullopt;
  if (!color) value.refuse("a colour such as \"#ffaa00\" or \"#fa0\"");
  return *color;
}

Palette read_list(const Value& value) {
  std::vector<Color> colors;
  for (const Value& element : Value(value).words()) colors.push_back(read_color(element));
  if (colors.size() < 2 || colors.size() > ink_count) {
    value.refuse("a list of 2 to " + std::to_string(ink_count) + " colours, the ground first");
  }
  return assign_inks(colors);
}

}  // namespace

Palette read_palette(Value value, Libraries& libraries) {
  value.default_to(default_palette);
  if (value.is_list()) {
    // A setting may change a colour of the list by its index, or else an ink by its name.
    Value inks = value.split_off_named_edits();
    const Palette assigned = read_list(value);
    Json base;
    for (std::size_t i = 0; i < ink_count; ++i) {
      base[std::string(ink_names[i])] = color_text(assigned.colors[i]);
    }
    inks.inherit(std::move(base));
    value = std::move(inks);
  }

  std::vector<Value> members = libraries.resolve(value, "palettes");
  take_member(members, "name");
  take_member(members, "description");
  std::array<std::optional<Color>, ink_count> given;
  for (std::size_t i = 0; i < ink_count; ++i) {
    if (const auto ink = take_member(members, ink_names[i])) given[i] = read_color(*ink);
  }
  if (!members.empty()) {
    throw InputError("unknown ink " + members.front().path() +
                     suggestion(members.front().key(), ink_names) + "; it must be base, " +
                     one_of(ink_names));
  }
  if (!given.front()) {
    Value usual("", "", default_palette);
    members = libraries.resolve(usual, "palettes");
    given.front() = read_color(take_member(members, "ground").value());
  }
  return complete_inks(given);
}

}  // namespace batikroot::preset
