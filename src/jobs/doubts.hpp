// Warnings about a picture that is legal, but that its maker cannot have wanted.
#pragma once

#include <string>
#include <vector>

#include "preset/design.hpp"

namespace batikroot::jobs {

using Warnings = std::vector<std::string>;

/// Leading motifs that found no room.
void doubt_leading(const grow::Bed& bed, const compose::Dress& dress, Warnings& warnings);

/// Nothing grew, most of it was stopped, or its lines hide it.
void doubt_growth(const preset::Design& design, const grow::Plant& plant, Warnings& warnings);

/// The user's keys for which the style has no use, or which drew nothing on this plant.
void doubt_choices(const Recipe::Data& recipe, const grow::Plant& plant, const Scene& scene,
                   Warnings& warnings);

}  // namespace batikroot::jobs
