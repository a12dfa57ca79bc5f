#include "compose/ground/border.hpp"

#include <array>

#include "compose/ground/border_band.hpp"

namespace batikroot::compose {
namespace {

struct Sides {
  bool top, bottom, left, right;
};

Sides sides_of(Edges edges) {
  const bool level = edges == Edges::all || edges == Edges::top_bottom;
  const bool upright = edges == Edges::all || edges == Edges::left_right;
  return {level || edges == Edges::top, level || edges == Edges::bottom,
          upright || edges == Edges::left, upright || edges == Edges::right};
}

/// A border never takes more than nine tenths of what is left.
double width_within(const Border& border, const Box& box) {
  const Sides sides = sides_of(border.edges);
  double width = border.width;
  if (sides.top || sides.bottom) {
    width = std::min(width, box.height() * (sides.top && sides.bottom ? 0.45 : 0.9));
  }
  if (sides.left || sides.right) {
    width = std::min(width, box.width() * (sides.left && sides.right ? 0.45 : 0.9));
  }
  return width;
}

void draw_border(Pen& pen, const Border& border, const Box& box, Random random) {
  const Sides sides = sides_of(border.edges);
  const double width = width_within(border, box);
  const Canvas& canvas = pen.painter().canvas();
  // Counter-clockwise as seen, so that inwards is to the left.
  const std::array corners{Point{box.min.x, box.max.y}, box.max, Point{box.max.x, box.min.y},
                           box.min};
  const std::array present{sides.bottom, sides.right, sides.top, sides.left};
  for (std::size_t i = 0; i < 4; ++i) {
    if (!present[i]) continue;
    const Point from = corners[i];
    const Point to = corners[(i + 1) % 4];
    const Point inset = unit(to - from) * (border.edges == Edges::all ? width : 0);
    const bool whole_side = distance(from, to) >= (i % 2 == 0 ? canvas.width : canvas.height);
    const bool repeats = canvas.wraps() && whole_side && border.edges != Edges::all;
    draw_band(pen, border, {from + inset, to - inset, width, repeats}, random.fork(i));
    if (border.edges == Edges::all) {
      draw_corner(pen, border, {from, from + inset, width}, random.fork(i + 4));
    }
  }
}

}  // namespace

Box inside_border(const Border& border, const Box& box) {
  const Sides sides = sides_of(border.edges);
  const double width = width_within(border, box);
  return {box.min + Point{sides.left ? width : 0, sides.top ? width : 0},
          box.max - Point{sides.right ? width : 0, sides.bottom ? width : 0}};
}

std::optional<Box> frame_of(const std::vector<Border>& borders, const Canvas& canvas) {
  if (borders.empty()) return std::nullopt;
  Box frame = canvas.box();
  for (const Border& border : borders) frame = inside_border(border, frame);
  // Roots may cross an edge that has no border, unless a repeat would bring them in under one.
  const bool open_sides =
      !canvas.wraps() || (frame.width() == canvas.width && canvas.repeat != Repeat::half_drop);
  const bool open_ends =
      !canvas.wraps() || (frame.height() == canvas.height && canvas.repeat != Repeat::half_brick);
  if (open_sides && frame.min.x == 0) frame.min.x = -Box::far;
  if (open_sides && frame.max.x == canvas.width) frame.max.x = Box::far;
  if (open_ends && frame.min.y == 0) frame.min.y = -Box::far;
  if (open_ends && frame.max.y == canvas.height) frame.max.y = Box::far;
  return frame;
}

void draw_borders(Pen& pen, const std::vector<Border>& borders, Random random) {
  Box box = pen.painter().canvas().box();
  for (const Border& border : borders) {
    draw_border(pen, border, box, Random(random.bits()));
    box = inside_border(border, box);
  }
}

}  // namespace batikroot::compose
