// A flower, leaf, bird or medallion as data. Lengths are fractions of the motif's size: the radius
// of a flower or medallion, the length of a leaf. It is described upright: x to the right, y from
// the stalk towards the top, and the origin at a flower's centre or a leaf's base.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "compose/motif/isen.hpp"
#include "geometry/path.hpp"

namespace batikroot::compose {

enum class Form : std::uint8_t {
  // These are symmetric, and made from a few numbers.
  petal,
  disc,
  stamen,
  curl,
  // These are free: they take any shape, and a warp bends them.
  ribbon,   ///< A spine with a profile of widths, and edges that may be toothed.
  blade,    ///< A broad petal: curved rays from its base to a rim of uneven lobes.
  contour,  ///< A closed spline, which may have holes.
  polygon,  ///< Any number of straight-sided pieces, each followed by its holes.
  oval,
  line,   ///< A spine drawn with the pen.
  group,  ///< Other parts.
};

constexpr bool is_free(Form form) {
  return form >= Form::ribbon;
}

enum class Mirror : std::uint8_t { none, pair, always, chance };
enum class Order : std::uint8_t { usual, inwards, alternate };
enum class Teeth : std::uint8_t { smooth, ruffled, flame };

/// One form, or a ring or fan of them. Each copy of the motif draws its own value from a range.
struct Part {
  Form form = Form::petal;
  Interval count{1, 1};
  double spread = 360;  ///< 360 makes a ring; less makes a fan, drawn from its sides inwards.
  Interval turn;
  Point at;
  double start = 0;
  Interval length{1, 1};
  Interval width{0.4, 0.4};
  double belly = 0.55;
  double point = 0.5;
  Interval bend;
  Interval hook;
  double flare = 0;
  double falloff = 0;
  int lobes = 0;
  double lobe_depth = 0.2;
  Ink fill = Ink::primary;
  Ink outline = Ink::line;
  std::vector<Isen> isen;
  double min_size = 0;  ///< In canvas units: a smaller motif leaves this part out.

  Interval scale{1, 1};
  double sway = 0;    ///< Degrees that each of a ring or fan may be off.
  double aslant = 0;  ///< Share by which the lowest of a ring are longer, and the highest shorter.
  Mirror mirror = Mirror::none;
  Order order = Order::usual;

  /// One spine, or key spines that the copies pass through. With none it runs straight up.
  std::vector<Path> spines;
  Path profile;  ///< Widths along the spine, both from 0 to 1. Empty is a leaf's.
  double fold = 0;
  Teeth left = Teeth::smooth;
  Teeth right = Teeth::smooth;
  double tooth = 14;          ///< In canvas units, so a larger form has more.
  std::vector<Path> rings;    ///< Of a contour or a polygon.
  double thickness = 1;       ///< Of the outline, in widths of the pen.
  std::optional<Ink> casing;  ///< Of a hairline outside the outline.

  std::shared_ptr<const std::vector<Part>> group;  ///< Shared, so a copy never walks the tree.
  bool choose = false;                             ///< A group draws one of its parts, and not all.

  std::span<const Part> parts() const { return group ? *group : std::span<const Part>(); }
};

struct Motif {
  std::string name;
  Interval sizes{0, 1000};  ///< The sizes that it is chosen for, in canvas units.
  double weight = 1;
  double stalk = 0;  ///< How far below a flower's centre its stalk ends.
  /// Dyes that take the place of the first of them by turns, so one motif comes in several colours.
  std::vector<Ink> dyes;
  std::vector<Part> parts;
  double warp = 0;
  bool flips = true;
  std::vector<Ink> rim;    ///< Lines round the whole, from the outside in.
  std::vector<Knot> body;  ///< Its `rigid_body_of`, which reading finds.
};

/// The most that any copy of a motif holds.
struct MotifBounds {
  double forms = 0;
  double scale = 0;  ///< Of a part, with that of the groups around it.
};

MotifBounds bounds_of(const Motif& motif);

/// Discs that cover a motif of polygons whose copies are all alike, and else none. They are found
/// once, so that the search for room need never look at its corners.
std::vector<Knot> rigid_body_of(const Motif& motif);

}  // namespace batikroot::compose
