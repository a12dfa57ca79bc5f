#include "preset/libraries.hpp"

#include "preset/embedded.hpp"

namespace batikroot::preset {

const Json& Libraries::entries(std::string_view library) {
  Json& json = parsed_[library];
  if (json.is_null()) json = parse_json(embedded_library(library));
  return json;
}

std::vector<std::string_view> Libraries::names(std::string_view library) {
  std::vector<std::string_view> found;
  for (const auto& entry : entries(library).get_ref<const Json::object_t&>()) {
    found.emplace_back(entry.first);
  }
  return found;
}

std::vector<Value> Libraries::resolve(Value& value, std::string_view library) {
  // A built-in entry may itself have a base.
  for (;;) {
    const std::optional<Value> base = value.take_base();
    if (!base) return value.members();
    const std::vector<std::string_view> known = names(library);
    const std::string name(known[base->choice(known)]);
    Json entry = entries(library).at(name);
    entry["name"] = name;
    value.inherit(std::move(entry));
  }
}

}  // namespace batikroot::preset
