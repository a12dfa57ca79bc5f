// A palette from colours that come in no order.
#pragma once

#include <span>

#include "core/palette.hpp"

namespace batikroot::preset {

/// Gives each ink the one of two or more distinct colours that suits it best, whatever their order.
/// Mixes a shade only where none will do as `light`, `deep`, `pattern` or one of two dyes.
Palette choose_inks(std::span<const Color> colors);

}  // namespace batikroot::preset
