// The files that are compiled in: presets/ and src/preset/library/.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace batikroot::preset {

struct Embedded {
  std::string_view name;  ///< A preset's path without ".json", or a library entry's key.
  std::string_view json;
};

/// The top folder's presets, then each subfolder's.
std::span<const Embedded> embedded_presets();

/// By its whole name, or by a bare name that only one has. ".json" is optional. Null if none.
const Embedded* find_embedded_preset(std::string_view name);

/// The entries of "motifs", "parts" or "palettes": those of the file of that name, and then of the
/// folder.
std::vector<Embedded> embedded_library(std::string_view name);

}  // namespace batikroot::preset
