// The files that are compiled in: presets/ and src/preset/library/.
#pragma once

#include <span>
#include <string_view>

namespace batikroot::preset {

struct Embedded {
  std::string_view name;  ///< Its path in the folder, without ".json".
  std::string_view json;
};

/// The top folder's presets, then each subfolder's.
std::span<const Embedded> embedded_presets();

/// By its whole name, or by a bare name that only one has. ".json" is optional. Null if none.
const Embedded* find_embedded_preset(std::string_view name);

/// "motifs" or "palettes".
std::string_view embedded_library(std::string_view name);

}  // namespace batikroot::preset
