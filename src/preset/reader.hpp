#pragma once

#include <string_view>
#include <vector>

#include "batikroot/recipe.hpp"
#include "preset/origin.hpp"

namespace batikroot::preset {

Recipe read_recipe(std::string_view bytes, const Origin& origin,
                   const std::vector<Setting>& settings);

}  // namespace batikroot::preset
