#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batikroot/recipe.hpp"

namespace batikroot {

/// A preset that is loaded many times over, with different settings, from any thread.
class PresetSource {
 public:
  /// Standard input and pipes can be read only once, so they are read here.
  PresetSource(std::string source, std::vector<Setting> settings);

  /// `varied` wins over the constructor's settings.
  Recipe load(const std::vector<Setting>& varied) const;

 private:
  std::string source_;
  std::vector<Setting> settings_;
  std::optional<Recipe> streamed_;
};

}  // namespace batikroot
