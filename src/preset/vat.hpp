// Colours that come from dye baths, alone and over each other.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/palette.hpp"

namespace batikroot::preset {

inline constexpr std::size_t most_baths = 8;

/// Each bath lets through its share of the light that the cloth gives back.
Color color_of(const Vat& vat, Dips dips);

/// "cloth", or the names of baths joined by "+".
std::string dips_text(const Vat& vat, Dips dips);
std::optional<Dips> parse_dips(const Vat& vat, std::string_view text);

/// For an ink that the palette leaves open. `ground` decides whether lines are dark or bare cloth.
Dips usual_dips(const Vat& vat, Ink ink, Color ground);

/// A crack lets in the last bath that the wax was to keep out. Nothing for a palette with no baths.
std::optional<Seepage> seepage_of(const Vat& vat);

}  // namespace batikroot::preset
