// A flower, leaf or medallion as data. Lengths are fractions of the motif's size: the radius of a
// flower or medallion, the length of a leaf. It is described upright: x to the right, y from the
// stalk towards the top, and the origin at a flower's centre or a leaf's base.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/geometry.hpp"
#include "core/palette.hpp"

namespace batikroot::compose {

/// The traditional fillers.
enum class IsenType : std::uint8_t {
  none,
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
};

enum class Side : std::uint8_t { both, left, right };

constexpr Side opposite(Side side) {
  if (side == Side::both) return side;
  return side == Side::left ? Side::right : Side::left;
}

struct Isen {
  IsenType type = IsenType::cecek;
  Ink ink = Ink::light;
  Interval span{0, 1};  ///< From base to tip of a petal; from centre to rim of a disc.
  Side side = Side::both;
};

enum class Form : std::uint8_t { petal, disc, stamen, curl };

/// One form, or a ring or fan of them.
struct Part {
  Form form = Form::petal;
  int count = 1;
  double spread = 360;  ///< 360 makes a ring; less makes a fan, drawn from its sides inwards.
  double turn = 0;
  Point at;
  double start = 0;
  double length = 1;
  double width = 0.4;
  double belly = 0.55;
  double point = 0.5;
  double bend = 0;
  double hook = 0;
  double flare = 0;
  double falloff = 0;
  int lobes = 0;
  double lobe_depth = 0.2;
  Ink fill = Ink::primary;
  Ink outline = Ink::line;
  std::vector<Isen> isen;
  double min_size = 0;  ///< In canvas units: a smaller motif leaves this part out.
};

struct Motif {
  std::string name;
  Interval sizes{0, 1000};  ///< The sizes that it is chosen for, in canvas units.
  double weight = 1;
  double stalk = 0;  ///< How far below a flower's centre its stalk ends.
  /// Dyes that take the place of the first of them by turns, so one motif comes in several colours.
  std::vector<Ink> dyes;
  std::vector<Part> parts;
};

}  // namespace batikroot::compose
