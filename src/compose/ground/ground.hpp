// The background (latar).
#pragma once

#include <functional>

#include "compose/dress.hpp"
#include "compose/figure/figure.hpp"
#include "geometry/lattice.hpp"

namespace batikroot::compose {

/// Whether a disc lies within the part of the canvas that a ground is to cover.
using Area = std::function<bool(Point center, double radius)>;

/// The lattice of a ground that draws about `marks` in each cell. Too fine a one is refused.
inline Lattice ground_lattice(const Painter& painter, Point cell, double marks) {
  const Lattice lattice(painter.canvas(), cell);
  painter.expect(marks * lattice.count(), "canvas.width and canvas.height, widen background.cell");
  return lattice;
}

/// Refuses a ground of more marks than the limit, before anything has been arranged.
void admit_continuous_ground(const Painter& painter, const Ground& ground);
void admit_scattered_ground(const Painter& painter, const Ground& ground);
void admit_lattice_ground(const Painter& painter, const Ground& ground);

/// Its `cell`, or the usual one of its type.
double cell_of(const Ground& ground);

/// The height of one row of a lattice; 0 for the other grounds.
double row_height_of(const Ground& ground);

/// These cover the whole canvas.
void draw_continuous_ground(Pen& pen, const Ground& ground, Random random);
void draw_lattice_ground(Pen& pen, const Ground& ground, Random random);

/// Draws whole marks wherever the figure leaves room for them.
void draw_scattered_ground(Pen& pen, const Ground& ground, const Figure& figure, const Space& taken,
                           const Area& area, Random random);

/// For `draw_scattered_ground`: dots or grains in rows `pitch` apart.
void draw_tanahan(Pen& pen, const Ground& ground, double pitch, const Space& taken,
                  const Area& area);

/// For `draw_scattered_ground`: banks of clouds, of which the greatest are about `cell` high.
void draw_clouds(Pen& pen, const Ground& ground, double cell, const Space& taken, const Area& area,
                 Random random);

}  // namespace batikroot::compose
