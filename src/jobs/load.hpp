// As `Recipe::load` and `Recipe::load_motif`, but every file is one of those that are held, and the
// disk is never touched.
#pragma once

#include <string>
#include <vector>

#include "batikroot/recipe.hpp"
#include "core/held_files.hpp"

namespace batikroot::jobs {

/// With `as_given` the knobs and `output.size` are read but not applied, so that each key has the
/// value that a setting would replace. Such a recipe is to be shown, and not drawn.
Recipe load_held(const std::string& source, const std::vector<Setting>& settings,
                 const HeldFiles& files, bool as_given = false);

Recipe load_held_motif(const std::string& source, const std::vector<Setting>& settings,
                       const HeldFiles& files);

}  // namespace batikroot::jobs
