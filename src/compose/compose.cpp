#include "compose/compose.hpp"

#include <array>
#include <optional>

#include "compose/arrange/arrange.hpp"
#include "compose/figure/roots.hpp"
#include "compose/ground/border.hpp"
#include "compose/ground/ground.hpp"
#include "compose/ground/walls.hpp"
#include "compose/pen/cracks.hpp"
#include "core/contract.hpp"

namespace batikroot::compose {
namespace {

void draw_skeleton(Painter& painter, const grow::Plant& plant, double age) {
  constexpr double half_width = 0.5;
  const float last_birth = last_birth_of(plant);
  painter.begin_layer("roots");
  for (std::size_t node = 0; node < plant.size(); ++node) {
    if (plant.parent(node) < 0 || plant.traits[node].birth > age * last_birth) continue;
    painter.line(std::array{Knot{plant.at(plant.parent(node)), half_width},
                            Knot{plant.at(node), half_width}},
                 Ink::line);
  }
}

void draw_halos(Pen& pen, const Figure& figure, double gap) {
  for (const auto* strands : figure.all_strands()) {
    for (const Strand& strand : *strands) draw_halo(pen.painter(), strand, gap);
  }
  for (const auto* ornaments : figure.all_ornaments()) {
    for (const Ornament& ornament : *ornaments) draw_halo(pen, ornament, gap);
  }
}

/// A container with a drawn wall has a ground of its own inside.
void draw_background(Pen& pen, const Dress& dress, const grow::Bed& bed, const Figure& figure,
                     const Space& taken) {
  const Painter::Filling filling(pen.painter());
  const Random random = bed.random.fork("ground");
  const bool walled = dress.walls.width > 0 && bed.container.exists();
  const Area outside = [&](Point center, double radius) {
    if (bed.frame && bed.frame->depth(center) < radius) return false;
    return !walled || bed.container.depth(center) < -dress.walls.width - radius;
  };
  if (is_continuous(dress.ground.type)) {
    draw_continuous_ground(pen, dress.ground, random);
    draw_halos(pen, figure, dress.ground.gap);
  } else {
    draw_scattered_ground(pen, dress.ground, figure, taken, outside, random);
  }
  if (!walled) return;
  pen.painter().fill(bed.container.outline(), Ink::ground);
  const Area inside = [&](Point center, double radius) {
    return bed.container.depth(center) > radius + pen.width();
  };
  draw_scattered_ground(pen, dress.walls.inside, figure, taken, inside, random);
}

void draw_ornaments(Pen& pen, std::string layer, const std::vector<Ornament>& ornaments) {
  pen.painter().begin_layer(std::move(layer));
  for (const Ornament& ornament : ornaments) draw_ornament(pen, ornament);
}

void draw_mask(Painter& painter, const Figure& figure, const Dress& dress) {
  Pen pen(painter, dress.pen, 0);
  painter.begin_layer("figure");
  for (const auto* strands : figure.all_strands()) {
    for (const Strand& strand : *strands) painter.band(strand.knots, Ink::line);
  }
  for (const auto* ornaments : figure.all_ornaments()) {
    for (const Ornament& ornament : *ornaments) draw_silhouette(pen, ornament);
  }
}

void draw_batik(Painter& painter, const grow::Plant& plant, const grow::Bed& bed,
                const Dress& dress, double age) {
  std::optional<Occupancy> room(bed);
  Figure figure = arrange(plant, bed, dress, *room);
  if (age < 1) {
    figure = figure.at_age(age);
    room.emplace(bed).add(figure);
  }
  if (painter.style() == Style::mask) return draw_mask(painter, figure, dress);

  const bool may_cross = bed.spacing == 0 && plant.smooth;
  admit_roots(painter, figure.roots, dress.roots, may_cross);
  Pen pen(painter, dress.pen, dress.hand, dress.pooling);
  painter.begin_layer("background");
  draw_background(pen, dress, bed, figure, room->space());
  bed.report(0.75);
  painter.begin_layer("borders");
  draw_borders(pen, dress.borders, bed.random.fork("borders"));
  painter.begin_layer("roots");
  draw_roots(pen, figure, dress.roots, may_cross, bed.random.fork("roots"));
  painter.begin_layer("walls");
  draw_walls(pen, dress.walls, bed);
  draw_ornaments(pen, "leaves", figure.leaves);
  draw_ornaments(pen, "flowers", figure.flowers);
  draw_ornaments(pen, "seeds", figure.seeds);
  draw_ornaments(pen, "leading", figure.leading);
}

}  // namespace

void admit_dress(const grow::Bed& bed, const Dress& dress, Style style) {
  if (style == Style::skeleton) return;
  const Painter painter(bed.canvas, bed.limits, style);
  if (is_continuous(dress.ground.type)) admit_continuous_ground(painter, dress.ground);
  admit_scattered_ground(painter, dress.ground);
  if (dress.walls.width > 0 && bed.container.exists()) {
    admit_scattered_ground(painter, dress.walls.inside);
  }
}

Scene compose_scene(const grow::Plant& plant, const grow::Bed& bed, const Dress& dress, Style style,
                    double age) {
  BATIKROOT_EXPECTS(age >= 0 && age <= 1);
  Painter painter(bed.canvas, bed.limits, style);
  if (style == Style::skeleton) {
    draw_skeleton(painter, plant, age);
  } else {
    draw_batik(painter, plant, bed, dress, age);
  }
  if (style == Style::batik) {
    painter.begin_layer("cracks");
    draw_cracks(painter, dress.cracks, dress.seepage, bed.random.fork("cracks"));
  }
  Scene scene = std::move(painter).finish();
  BATIKROOT_EXPECTS(is_sound(scene));
  return scene;
}

}  // namespace batikroot::compose
