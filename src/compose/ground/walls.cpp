#include "compose/ground/walls.hpp"

#include "compose/divide/seams.hpp"
#include "compose/motif/ornament.hpp"

namespace batikroot::compose {
namespace {

/// The wall moved `by` outwards, as a closed path whose last point repeats the first.
Path offset_wall(const Path& outline, double by) {
  Path moved;
  for (const Point mitre : closed(offset_ring(outline, by))) {
    const Path side = moved.empty() ? Path{{}, mitre} : ruled(moved.back(), mitre);
    moved.insert(moved.end(), side.begin() + 1, side.end());
  }
  return moved;
}

/// `by` is how far the band reaches outwards from the wall; negative reaches inwards.
void draw_wall(Pen& pen, const Walls& style, const Path& outline, double by) {
  const SeamLine middle{offset_wall(outline, by / 2), true};
  const Seam seam{.width = style.width, .fill = style.fill, .isen = style.isen};
  draw_seams(pen, seam, std::span(&middle, 1), {}, Random(0));
}

}  // namespace

void draw_walls(Pen& pen, const Walls& style, const grow::Bed& bed) {
  if (style.width == 0) return;
  Random random = bed.random.fork("walls");
  pen.start(random);
  if (bed.container.exists()) {
    for (const grow::Enclosure& container : bed.container.one_by_one()) {
      draw_wall(pen, style, container.outline(), style.width);
    }
  }
  for (const grow::Enclosure& all : bed.obstacles) {
    if (!all.exists()) continue;
    for (const grow::Enclosure& obstacle : all.one_by_one()) {
      const Path outline = obstacle.outline();
      pen.painter().fill(outline, Ink::tone);
      draw_wall(pen, style, outline, -style.width);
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
