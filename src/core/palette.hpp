#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace batikroot {

/// sRGB.
struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;

  friend constexpr bool operator==(Color, Color) = default;
};

/// The part that a colour plays. Marks name an ink, so any palette suits any design.
enum class Ink : std::uint8_t {
  ground,     ///< The cloth behind everything.
  line,       ///< Outlines and fine roots; stands out from the ground and the dyes.
  light,      ///< Undyed cloth: pale petals, and fillers drawn on the five dyes that follow.
  primary,    ///< Thick roots and most petals.
  secondary,  ///< Other petals.
  accent,     ///< Hearts of flowers, and highlights.
  leaf,       ///< Foliage.
  deep,       ///< The darkest dye.
  pattern,    ///< Lines and dots of the background.
  tone,       ///< Filled shapes of the background; close to the ground.
  crack,      ///< Dye that seeped through broken wax.
};
inline constexpr std::size_t ink_count = 11;

/// For each ink, the one that is drawn in its place.
using Inks = std::array<Ink, ink_count>;
inline constexpr Inks own_inks = [] {
  Inks inks{};
  for (std::size_t i = 0; i < ink_count; ++i) inks[i] = static_cast<Ink>(i);
  return inks;
}();

/// Several inks may share a colour.
struct Palette {
  std::array<Color, ink_count> colors{};

  constexpr Color& operator[](Ink ink) { return colors[static_cast<std::size_t>(ink)]; }
  constexpr Color operator[](Ink ink) const { return colors[static_cast<std::size_t>(ink)]; }
  friend constexpr bool operator==(const Palette&, const Palette&) = default;

  static constexpr Palette all(Color color) {
    Palette palette;
    palette.colors.fill(color);
    return palette;
  }
};

inline constexpr Palette black_on_white{{Color{255, 255, 255}}};

struct Bath {
  std::string name;
  Color color;  ///< Of the bare cloth after this bath alone.
};

/// Bit `i` is set for a place that lay open to bath `i`. Wax kept the other baths out.
using Dips = std::uint8_t;

/// How a palette is dyed. It has no baths if it was given as colours.
struct Vat {
  Color cloth;
  std::vector<Bath> baths;
  std::array<std::optional<Dips>, ink_count> dips;  ///< For each ink that the baths give.
};

/// For each ink, the ink that shows where its wax cracked, if any wax lay on it.
using Seepage = std::array<std::optional<Ink>, ink_count>;

}  // namespace batikroot
