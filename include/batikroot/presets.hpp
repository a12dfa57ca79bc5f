// What is built in, and the description of the preset format.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace batikroot {

struct BuiltIn {
  std::string name;
  std::string description;  ///< May be empty.
  std::string json;
};

std::vector<BuiltIn> built_in_presets();
std::vector<BuiltIn> built_in_palettes();
std::vector<BuiltIn> built_in_motifs();
std::vector<BuiltIn> built_in_parts();    ///< What motifs are made of.
std::vector<BuiltIn> built_in_grounds();  ///< Those that are lattices of motifs.

/// The file of the built-in preset that `Recipe::load` knows by this name, comments and all.
std::optional<std::string> built_in_preset_json(std::string_view name);

/// A JSON Schema (draft 7) for editors. It knows the plain spelling of each key and value only.
std::string preset_schema();

/// Markdown tables of every key.
std::string preset_reference();

/// Of this library, as in "1.0.0".
std::string_view version();

}  // namespace batikroot
