#include "preset/embedded.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/spelling.hpp"

namespace batikroot::preset {
namespace {

constexpr Embedded presets[] = {
#include "embedded_presets.inc"
};

constexpr Embedded libraries[] = {
#include "embedded_libraries.inc"
};

}  // namespace

std::span<const Embedded> embedded_presets() {
  return presets;
}

const Embedded* find_embedded_preset(std::string_view name) {
  if (const std::size_t dot = name.rfind('.');
      dot != std::string_view::npos && same_name(name.substr(dot), ".json")) {
    name = name.substr(0, dot);
  }
  for (const Embedded& preset : presets) {
    if (same_name(preset.name, name)) return &preset;
  }
  const auto has_bare_name = [&](const Embedded& preset) {
    return same_name(preset.name.substr(preset.name.rfind('/') + 1), name);
  };
  if (std::count_if(std::begin(presets), std::end(presets), has_bare_name) != 1) return nullptr;
  return std::find_if(std::begin(presets), std::end(presets), has_bare_name);
}

std::string_view embedded_library(std::string_view name) {
  for (const Embedded& library : libraries) {
    if (library.name == name) return library.json;
  }
  throw std::logic_error("no such library");
}

}  // namespace batikroot::preset
