#include "compose/ground/walls.hpp"

#include <iterator>

#include "compose/divide/seams.hpp"
#include "compose/motif/ornament.hpp"

namespace batikroot::compose {
namespace {

/// A ring as a closed line with enough points to waver.
SeamLine line_round(const Path& ring) {
  Path line;
  for (const Point corner : closed(ring)) {
    const Path side = line.empty() ? Path{{}, corner} : ruled(line.back(), corner);
    line.insert(line.end(), side.begin() + 1, side.end());
  }
  return {line, true};
}

/// `by` is how far the band reaches outwards from the wall; negative reaches inwards.
void draw_wall(Pen& pen, const Walls& style, const grow::Enclosure& wall, double by) {
  std::vector<SeamLine> middles;
  std::ranges::transform(wall.offset(by / 2), std::back_inserter(middles), line_round);
  const Seam seam{.width = style.width, .fill = style.fill, .isen = style.isen};
  draw_seams(pen, seam, middles, {}, Random(0));
}

}  // namespace

void draw_walls(Pen& pen, const Walls& style, const grow::Bed& bed) {
  if (style.width == 0) return;
  Random random = bed.random.fork("walls");
  pen.start(random);
  if (bed.container.exists()) {
    for (const grow::Enclosure& container : bed.container.one_by_one()) {
      draw_wall(pen, style, container, style.width);
    }
  }
  for (const grow::Enclosure& all : bed.obstacles) {
    if (!all.exists()) continue;
    for (const grow::Enclosure& obstacle : all.one_by_one()) {
      pen.painter().fill(obstacle.region(), Ink::tone);
      draw_wall(pen, style, obstacle, -style.width);
      const Point center = obstacle.bounds().center();
      const double radius = 0.94 * (obstacle.depth(center) - style.width);
      if (style.motifs.empty() || radius < pen.pitch()) continue;
      Ornament emblem = choose_ornament(style.motifs, radius, Random(random.bits()));
      emblem.origin = center;
      draw_ornament(pen, emblem);
    }
  }
}

}  // namespace batikroot::compose
