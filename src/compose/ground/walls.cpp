#include "compose/ground/walls.hpp"

#include "compose/motif/fill.hpp"
#include "compose/motif/ornament.hpp"

namespace batikroot::compose {
namespace {

/// The wall moved `by` outwards, as a closed path whose last point repeats the first.
Path offset_wall(const grow::Enclosure& enclosure, double by) {
  Path moved;
  for (const Point mitre : closed(offset_ring(enclosure.outline(), by))) {
    const Path side = moved.empty() ? Path{{}, mitre} : ruled(moved.back(), mitre);
    moved.insert(moved.end(), side.begin() + 1, side.end());
  }
  return moved;
}

/// `by` is how far the band reaches outwards from the wall; negative reaches inwards.
void draw_wall(Pen& pen, const Walls& style, const grow::Enclosure& enclosure, double by) {
  const Path middle = offset_wall(enclosure, by / 2);
  std::vector<Knot> knots;
  for (const Point at : middle) knots.push_back({at, (style.width + pen.width()) / 2});
  pen.painter().line(knots, Ink::line);
  for (Knot& knot : knots) knot.half = std::max(0.0, knot.half - pen.width());
  pen.painter().band(knots, style.fill);
  const Ribbon body = Ribbon::band(middle, style.width / 2, true);
  draw_isen(pen, body, style.isen);
}

}  // namespace

void draw_walls(Pen& pen, const Walls& style, const grow::Bed& bed) {
  if (style.width == 0) return;
  Random random = bed.random.fork("walls");
  pen.start(random);
  if (bed.container.exists()) draw_wall(pen, style, bed.container, style.width);
  for (const grow::Enclosure& obstacle : bed.obstacles) {
    if (!obstacle.exists()) continue;
    pen.painter().fill(obstacle.outline(), Ink::tone);
    draw_wall(pen, style, obstacle, -style.width);
    const Point center = obstacle.bounds().center();
    const double radius = 0.94 * (obstacle.depth(center) - style.width);
    if (style.motifs.empty() || radius < pen.pitch()) continue;
    Ornament emblem = choose_ornament(style.motifs, radius, Random(random.bits()));
    emblem.origin = center;
    draw_ornament(pen, emblem);
  }
}

}  // namespace batikroot::compose
