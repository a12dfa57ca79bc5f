#include "preset/libraries.hpp"

#include "core/spelling.hpp"
#include "preset/artwork.hpp"

namespace batikroot::preset {
namespace {

Json with_its_name(const Embedded& entry) {
  Json json = parse_strict_json(entry.json);
  json["name"] = entry.name;
  return json;
}

}  // namespace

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
  // A base may be a list, of which the later win, and a built-in entry may itself have a base.
  std::vector<Value> waiting;
  while (true) {
    if (std::optional<Value> bases = value.take_base()) {
      if (library == "motifs" && bases->is_text() && names_svg(bases->text())) {
        value.inherit({{"file", bases->text()}});
        continue;
      }
      for (Value& base : bases->words()) waiting.push_back(std::move(base));
    }
    if (waiting.empty()) break;
    const Embedded& entry = entries(library)[waiting.back().choice(names(library))];
    waiting.pop_back();
    value.inherit(with_its_name(entry));
  }
  return value.members();
}

void Libraries::resolve_type(Value& value, std::string_view library) {
  if (value.is_text()) value.nest_under("type");
  std::vector<Value> members = Value(value).members();
  const std::optional<Value> type = take_member(members, "type");
  if (!type || !type->is_text()) return;
  for (const Embedded& entry : entries(library)) {
    if (!same_name(entry.name, type->text())) continue;
    value.default_to(Json::object());
    value.inherit(with_its_name(entry), type->set_by_name());
  }
}

}  // namespace batikroot::preset
