// The Root System Markup Language.
#pragma once

#include <string_view>

#include "core/sink.hpp"
#include "grow/plant.hpp"
#include "grow/taper.hpp"

namespace batikroot::encode {

/// One `plant` for each group, with the diameters that the roots are drawn at.
void write_rsml(const grow::Plant& plant, const grow::Taper& taper, std::string_view name,
                Sink& file);

}  // namespace batikroot::encode
