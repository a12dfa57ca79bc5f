#include "preset/libraries.hpp"

namespace batikroot::preset {

const std::vector<Embedded>& Libraries::entries(std::string_view library) {
  std::vector<Embedded>& known = entries_[library];
  if (known.empty()) known = embedded_library(library);
  return known;
}

std::vector<std::string_view> Libraries::names(std::string_view library) {
  std::vector<std::string_view> found;
  for (const Embedded& entry : entries(library)) found.push_back(entry.name);
  return found;
}

std::vector<Value> Libraries::resolve(Value& value, std::string_view library) {
  // A built-in entry may itself have a base.
  while (const std::optional<Value> base = value.take_base()) {
    const Embedded& entry = entries(library)[base->choice(names(library))];
    Json json = parse_strict_json(entry.json);
    json["name"] = entry.name;
    value.inherit(std::move(json));
  }
  return value.members();
}

}  // namespace batikroot::preset
