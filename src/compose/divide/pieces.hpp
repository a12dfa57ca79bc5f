// The ways of dividing. Each gives pieces in the cloth's coordinates, which then become fields.
#pragma once

#include "compose/divide/division.hpp"

namespace batikroot::compose {

struct Piece {
  std::size_t kind = 0;
  Path outline;
  std::optional<Point> middle;  ///< With none it is found in what the borders leave.
  double heading = 0;           ///< Of a strip's length.
  double breadth = 0;           ///< Of a strip, from the middle of one seam to that of the other.
  double period = 0;            ///< The length after which an endless strip repeats.
  double scale = 1;             ///< Against the size that was asked for. Its contents follow.
  bool backdrop = false;        ///< It is all that the other pieces of the body leave.
};

struct Pieces {
  std::vector<Piece> pieces;
  std::vector<SeamLine> seams;
  Path junctions;
};

/// What the borders leave. Its canvas wraps only if there are none.
struct Body {
  Canvas canvas;
  const Division& division;
  std::span<const FieldShape> shapes;
  std::vector<std::size_t> kinds;  ///< The entries of `shapes` that share it.
  Random random;
};

/// How far a region runs on beyond an edge that wraps, for the units of a ground that cross it.
inline constexpr double overhang = 400;

/// Bands, and halves.
Pieces cut_bands(const Body& body);

Pieces cut_diamonds(const Body& body);
Pieces cut_islands(const Body& body);
Pieces cut_medallions(const Body& body);

/// The whole body, as the first kind.
Piece backdrop_of(const Body& body);

/// Refuses too many fields, before any is made. `advice` says what to change.
void admit_fields(double count, std::string_view advice);

inline constexpr int points_a_lobe = 16;

/// The line in `lobes` waves or scallops, which bulge first to its left, or if `side` is -1 to its
/// right. Its ends stay.
Path edged(const Path& line, const Edging& edging, int lobes, double side);
int lobes_along(double length, const Edging& edging);

}  // namespace batikroot::compose
