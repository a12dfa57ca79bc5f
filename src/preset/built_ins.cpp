#include "batikroot/presets.hpp"
#include "preset/embedded.hpp"
#include "preset/json_text.hpp"

namespace batikroot {
namespace {

std::vector<BuiltIn> described(std::span<const preset::Embedded> entries) {
  std::vector<BuiltIn> found;
  for (const auto& [name, json] : entries) {
    found.push_back(
        {std::string(name), preset::parse_json(json).value("description", ""), std::string(json)});
  }
  return found;
}

}  // namespace

std::vector<BuiltIn> built_in_presets() {
  return described(preset::embedded_presets());
}

std::vector<BuiltIn> built_in_palettes() {
  return described(preset::embedded_library("palettes"));
}

std::vector<BuiltIn> built_in_motifs() {
  return described(preset::embedded_library("motifs"));
}

std::vector<BuiltIn> built_in_parts() {
  return described(preset::embedded_library("parts"));
}

std::vector<BuiltIn> built_in_grounds() {
  return described(preset::embedded_library("grounds"));
}

std::optional<std::string> built_in_preset_json(std::string_view name) {
  const preset::Embedded* const found = preset::find_embedded_preset(name);
  return found != nullptr ? std::optional(std::string(found->json)) : std::nullopt;
}

std::string_view version() {
  return BATIKROOT_VERSION;
}

}  // namespace batikroot
