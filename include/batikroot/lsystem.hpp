#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "batikroot/limits.hpp"
#include "batikroot/recipe.hpp"

namespace batikroot {

/// The string that the recipe's L-system derives, with no blanks. Where each plant of a layout has
/// its own, it is the first plant's. Another growth model is an `InputError`.
std::string derive(const Recipe& recipe, const Limits& limits = {});

/// The names of the entries of a Fractint `.l` file, in its order.
std::vector<std::string> fractint_entries(const std::filesystem::path& file);

}  // namespace batikroot
