#include "compose/border.hpp"

#include <array>

#include "compose/curl.hpp"
#include "compose/isen.hpp"
#include "compose/ornament.hpp"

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

Box inside(const Border& border, const Box& box) {
  const Sides sides = sides_of(border.edges);
  const double width = width_within(border, box);
  return {box.min + Point{sides.left ? width : 0, sides.top ? width : 0},
          box.max - Point{sides.right ? width : 0, sides.bottom ? width : 0}};
}

/// One straight stretch of a border, with coordinates along it and inwards from its outer side.
class Stretch {
 public:
  Stretch(Pen& pen, const Border& border, Point from, Point to, double width, Random random)
      : pen_(pen),
        border_(border),
        origin_(from),
        along_(unit(to - from)),
        inward_(left_of(along_)),
        length_(distance(from, to)),
        width_(width),
        random_(random) {}

  void draw() {
    const double guard = clear();
    if (width_ < 14 * pen_.width()) return band(0, width_, IsenType::beads);
    if (border_.type == BorderType::pinggir) {
      draw_vine(guard);
    } else {
      draw_tumpal(guard);
    }
    band(0, guard, IsenType::beads);
    band(width_ - guard, width_, IsenType::beads);
  }

  /// A square with one flower, where two stretches meet.
  void draw_corner() {
    const double guard = clear();
    pen_.shape({at(0, 0), at(width_, 0), at(width_, width_), at(0, width_)}, border_.fill,
               Ink::line, pen_.width());
    const double far = width_ - guard;
    pen_.shape({at(guard, guard), at(far, guard), at(far, far), at(guard, far)}, Ink::ground,
               Ink::line, pen_.width());
    flower(at(width_ / 2, width_ / 2), 0.9 * (width_ / 2 - guard), along_ + inward_, 0);
  }

 private:
  Point at(double along, double in) const { return origin_ + along_ * along + inward_ * in; }

  /// Bares the stretch, and gives the width of its beaded guard bands.
  double clear() {
    pen_.start(random_);
    pen_.painter().fill(std::array{at(0, 0), at(length_, 0), at(length_, width_), at(0, width_)},
                        Ink::ground);
    return std::min(0.17 * width_, 7 * pen_.width());
  }

  void band(double from, double to, IsenType isen) {
    const double middle = (from + to) / 2;
    const Ribbon body =
        Ribbon::band(std::array{at(0, middle), at(length_, middle)}, (to - from) / 2, true);
    pen_.painter().fill(body.outline(), border_.fill);
    draw_isen(pen_, body, {isen});
    for (const double in : {from, to}) {
      Path edge = ruled(at(0, in), at(length_, in));
      pen_.waver(edge);
      pen_.line(edge, pen_.width(), Ink::line);
    }
  }

  /// The same `kind` gives the same motif all along the border, each in its own hand.
  void flower(Point center, double radius, Point up, std::size_t kind) {
    if (border_.motifs.empty() || radius < 2 * pen_.width()) return;
    const Motif& motif = border_.motifs[kind % border_.motifs.size()];
    const Ink dye = motif.dyes.empty() ? Ink::primary : motif.dyes[kind % motif.dyes.size()];
    draw_ornament(pen_,
                  {&motif, center, heading_of(up), radius, false, dye, Random(random_.bits())});
  }

  void tendril(const Tendril& tendril) {
    const Path path = tendril.path(2.2 * pen_.width());
    pen_.line(path, 0.8 * pen_.width(), Ink::line);
    pen_.dot(path.back(), 0.75 * pen_.width(), Ink::line);
  }

  /// A waving stem with a flower in each bay, and a tendril on each side of the flower.
  void draw_vine(double guard) {
    const double room = width_ - 2 * guard;
    const int bays = 2 * std::max(1, round_to_int(length_ / (2.7 * room)));
    const double bay = length_ / bays;
    const auto stem = [&](double t) {
      return at(t * bay, width_ / 2 + 0.39 * room * sin_degrees(180 * t));
    };
    Path wave;
    for (int i = 0; i <= 16 * bays; ++i) wave.push_back(stem(i / 16.0));
    pen_.line(wave, 1.3 * pen_.width(), Ink::line);
    for (int i = 0; i < bays; ++i) {
      const double side = i % 2 == 0 ? -1 : 1;
      for (const double way : {-1, 1}) {
        const double t = i + 0.5 + 0.42 * way;
        const Point forward = unit(stem(t + 0.01 * way) - stem(t));
        tendril({stem(t), turned(forward, heading_vector(28 * side * way)), 0.3 * room, 0.1 * room,
                 side * way});
      }
      flower(at((i + 0.5) * bay, width_ / 2 + 0.1 * side * room), 0.35 * room, inward_ * side,
             static_cast<std::size_t>(i % 2));
    }
  }

  /// Triangles that point inwards; when facing, a second row points back between diamonds.
  void draw_tumpal(double guard) {
    const double room = width_ - 2 * guard;
    const double height = border_.facing ? 0.47 * room : 0.96 * room;
    const int count = std::max(1, round_to_int(length_ / (0.42 * height)));
    const double base = length_ / count;
    for (int i = 0; i < count; ++i) {
      const double middle = (i + 0.5) * base;
      const Ink fill = i % 2 == 0 || count % 2 != 0 ? border_.fill : Ink::accent;
      triangle(at(middle, guard), inward_, base, height, fill);
      if (border_.facing) triangle(at(middle, width_ - guard), inward_ * -1, base, height, fill);
    }
    const int first = pen_.painter().canvas().wraps() && is_whole_side() ? 0 : 1;
    for (int i = first; i < count; ++i) {
      const double center = border_.facing ? width_ / 2 : guard + 0.83 * room;
      const double radius = (border_.facing ? 0.4 : 0.3) * base;
      flower(at(i * base, center), radius, inward_, 1);
      for (const double way : {-1.0, border_.facing ? 1.0 : -1.0}) {
        const Point from = at(i * base, center + way * (radius + pen_.pitch()));
        const std::array spine{Knot{from, 0.16 * base},
                               Knot{from + inward_ * (way * 0.42 * height), 0.02 * base}};
        draw_isen(pen_, Ribbon(spine), {IsenType::beads, Ink::line});
        if (!border_.facing) break;
      }
    }
  }

  bool is_whole_side() const {
    const Canvas& canvas = pen_.painter().canvas();
    return length_ >= (along_.x != 0 ? canvas.width : canvas.height);
  }

  void triangle(Point foot, Point up, double base, double height, Ink fill) {
    const auto spire = [&](double share) {
      std::vector<Knot> spine;
      for (int i = 0; i <= 16; ++i) {
        spine.push_back({foot + up * (share * height * i / 16), share * base / 2 * (1 - i / 16.0)});
      }
      return Ribbon(spine);
    };
    const Ribbon outer = spire(1);
    pen_.shape(outer.outline(), fill, Ink::line, pen_.width());
    draw_isen(pen_, outer, {IsenType::sawut});
    pen_.shape(spire(0.74).outline(), Ink::deep, Ink::line, pen_.width());
    // Flowers that shrink as they climb, each touching the sides of the inner triangle.
    const double slope = base / 2 / height;
    double climbed = pen_.width();
    for (std::size_t kind = 0;; ++kind) {
      const double radius = 0.88 * slope * (0.74 * height - climbed) / (1 + slope);
      if (radius < 3 * pen_.width()) break;
      flower(foot + up * (climbed + radius), radius, up, kind);
      climbed += 2.1 * radius;
    }
  }

  Pen& pen_;
  const Border& border_;
  Point origin_;
  Point along_;
  Point inward_;
  double length_;
  double width_;
  Random random_;
};

void draw_border(Pen& pen, const Border& border, const Box& box, Random random) {
  const Sides sides = sides_of(border.edges);
  const double width = width_within(border, box);
  // Counter-clockwise as seen, so that inwards is to the left.
  const std::array corners{Point{box.min.x, box.max.y}, box.max, Point{box.max.x, box.min.y},
                           box.min};
  const std::array present{sides.bottom, sides.right, sides.top, sides.left};
  for (std::size_t i = 0; i < 4; ++i) {
    if (!present[i]) continue;
    const Point from = corners[i];
    const Point to = corners[(i + 1) % 4];
    const Point inset = unit(to - from) * (border.edges == Edges::all ? width : 0);
    Stretch(pen, border, from + inset, to - inset, width, random.fork(i)).draw();
    if (border.edges == Edges::all) {
      Stretch(pen, border, from, from + inset, width, random.fork(i + 4)).draw_corner();
    }
  }
}

}  // namespace

Box field_inside(const std::vector<Border>& borders, Box canvas) {
  for (const Border& border : borders) canvas = inside(border, canvas);
  return canvas;
}

void draw_borders(Pen& pen, const std::vector<Border>& borders, Random random) {
  Box box = pen.painter().canvas().box();
  for (const Border& border : borders) {
    draw_border(pen, border, box, Random(random.bits()));
    box = inside(border, box);
  }
}

}  // namespace batikroot::compose
