#include "batikroot/error.hpp"
#include "batikroot/lsystem.hpp"
#include "core/encoding.hpp"
#include "grow/lsystem/fractint.hpp"
#include "preset/design.hpp"
#include "preset/reader.hpp"

namespace batikroot {

std::string derive(const Recipe& recipe, const Limits& limits) {
  const preset::Design& design = recipe.data().design;
  if (design.growth.model != grow::Model::lsystem) {
    throw InputError(recipe.name() + " has no string to derive: its growth.model is not lsystem");
  }
  return grow::derive_text(design.growth.lsystem, preset::bed_of(design, limits));
}

std::vector<std::string> fractint_entries(const std::filesystem::path& file) {
  const std::string text = to_utf8(preset::read_named_file(file, file.string()));
  std::vector<std::string> names;
  for (const grow::lsystem::FractintEntry& entry : grow::lsystem::find_entries(text)) {
    if (entry.closed) names.emplace_back(entry.name);
  }
  return names;
}

}  // namespace batikroot
