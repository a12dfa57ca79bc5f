// A preset, and after each "@" a KEY=VALUE setting.
#include <stdexcept>

#include "batikroot/recipe.hpp"
#include "fuzz/fuzz.hpp"

void fuzz_one(std::string_view bytes) {
  using batikroot::Recipe;
  std::vector<batikroot::Setting> settings;
  for (std::size_t at = 0; (at = bytes.rfind('@')) != std::string_view::npos;) {
    const std::string setting(bytes.substr(at + 1));
    const std::size_t sign = setting.find('=');
    settings.push_back({setting.substr(0, sign), setting.substr(sign + 1)});
    bytes = bytes.substr(0, at);
  }
  const Recipe recipe = Recipe::parse(bytes, settings);
  if (recipe.name().find('/') != std::string::npos) throw std::logic_error("the name is a path");
  const std::string stored = recipe.to_json();
  try {
    if (Recipe::parse(stored).to_json() != stored) throw std::logic_error("changed: " + stored);
  } catch (const batikroot::InputError& error) {
    throw std::logic_error("its own stored recipe is refused: " + std::string(error.what()));
  }
}
