#include "batikroot/presets.hpp"
#include "preset/embedded.hpp"
#include "preset/json_forms.hpp"
#include "preset/json_text.hpp"
#include "preset/tidy_json.hpp"

namespace batikroot {
namespace {

std::vector<BuiltIn> library_entries(std::string_view library) {
  const auto entries =
      preset::OrderedJson::parse(preset::tidy_json(preset::embedded_library(library)));
  std::vector<BuiltIn> found;
  for (const auto& entry : entries.items()) {
    found.push_back({entry.key(), entry.value().value("description", ""),
                     preset::readable_text(entry.value())});
  }
  return found;
}

}  // namespace

std::vector<BuiltIn> built_in_presets() {
  std::vector<BuiltIn> found;
  for (const auto& [name, json] : preset::embedded_presets()) {
    found.push_back(
        {std::string(name), preset::parse_json(json).value("description", ""), std::string(json)});
  }
  return found;
}

std::vector<BuiltIn> built_in_palettes() {
  return library_entries("palettes");
}

std::vector<BuiltIn> built_in_motifs() {
  return library_entries("motifs");
}

std::optional<std::string> built_in_preset_json(std::string_view name) {
  const preset::Embedded* const found = preset::find_embedded_preset(name);
  return found != nullptr ? std::optional(std::string(found->json)) : std::nullopt;
}

std::string_view version() {
  return BATIKROOT_VERSION;
}

}  // namespace batikroot
