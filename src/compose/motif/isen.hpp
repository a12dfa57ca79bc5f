// The fillers (isen) inside a form. Sizes are in widths of the pen, so they never scale.
#pragma once

#include <cstdint>
#include <optional>

#include "core/geometry.hpp"
#include "core/palette.hpp"

namespace batikroot::compose {

enum class IsenType : std::uint8_t {
  none,
  // These are even, and set their own sizes.
  cecek,      ///< Rows of dots.
  sawut,      ///< Slanting hatch.
  galaran,    ///< Lines along the form.
  rays,       ///< Lines that end in dots (cecek sawut).
  vein,       ///< The midrib.
  beads,      ///< One row of larger dots along the midrib.
  ukel,       ///< Curls.
  sisik,      ///< Scales.
  gringsing,  ///< Scales with a dot in each.
  inlay,      ///< A smaller copy of the form.
  // These are fitted to a zone of the form.
  dye,      ///< The zone in another colour.
  lining,   ///< A line that follows the edge.
  stitch,   ///< Rows of dots that follow the edge.
  comb,     ///< Short lines square to the edge.
  barbs,    ///< Hatch that sweeps towards the tip.
  fronds,   ///< Veins with barbs of their own.
  strokes,  ///< Tapered lines from the base, long and short by turns, that may trail off in dots.
  speckle,  ///< Rows of dots across the form.
  string,   ///< One row of dots along it, which shrink where it narrows.
  scales,   ///< Overlapping arcs, each round a dot.
  drop,     ///< One teardrop.
};

constexpr bool is_fitted(IsenType type) {
  return type >= IsenType::dye;
}

enum class Side : std::uint8_t { both, left, right };

constexpr Side opposite(Side side) {
  if (side == Side::both) return side;
  return side == Side::left ? Side::right : Side::left;
}

/// The stretch of a form's outline that depths are measured from.
enum class Margin : std::uint8_t { all, left, right, tip };

struct Isen {
  static constexpr double deepest = 1000;

  IsenType type = IsenType::cecek;
  Ink ink = Ink::light;
  Interval span{0, 1};  ///< From base to tip of a petal; from centre to rim of a disc.
  Side side = Side::both;

  // Of the fitted fillers alone.
  Interval across{-1, 1};  ///< From the right edge to the left.
  Margin edge = Margin::all;
  Interval depth{0, deepest};  ///< From `edge`.
  double clear = 1;            ///< From the whole outline.
  double size = 1;             ///< Of each mark, against the type's usual size.
  double fade = 1;             ///< The size of the last marks, against the first.
  double pitch = 2;
  double slant = 1;
  double flames = 0;  ///< How deeply the far end of a `dye` is toothed, as a share of its span.
  int trail = 0;      ///< Dots after each stroke.
  std::optional<Ink> trim;
};

}  // namespace batikroot::compose
