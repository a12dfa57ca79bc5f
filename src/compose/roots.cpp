#include "compose/roots.hpp"

#include <array>

#include "compose/isen.hpp"

namespace batikroot::compose {
namespace {

using Knots = std::span<const Knot>;

std::vector<Knot> widened(Knots knots, double by) {
  std::vector<Knot> result(knots.begin(), knots.end());
  for (Knot& knot : result) knot.half = std::max(0.0, knot.half + by);
  return result;
}

/// The start of a side root: the knots within `reach` of its fork, and one more.
Knots stump(Knots knots, double reach) {
  std::size_t count = 0;
  while (count < knots.size() && distance(knots[0].at, knots[count].at) < reach) ++count;
  return knots.first(std::min(count + 1, knots.size()));
}

class RootPainter {
 public:
  RootPainter(Pen& pen, const Roots& style, bool cased)
      : pen_(pen), style_(style), casing_(cased ? style.casing : 0), rim_(0.9 * pen.width()) {}

  /// A root goes over its side roots, whose stumps are then drawn again so that they join it.
  void draw(const Strand& root, const std::vector<const Strand*>& sides) {
    if (root.knots.size() < 2) return;
    const double reach = 5 * (root.knots.front().half + casing_) + 8;
    if (casing_ > 0) {
      pen_.painter().band(widened(root.knots, casing_), Ink::ground);
      for (const Strand* side : sides) draw_outline(*side, stump(side->knots, reach));
    }
    draw_outline(root, root.knots);
    for (const Strand* side : sides) draw_fill(stump(side->knots, casing_ > 0 ? reach + 8 : reach));
    draw_fill(root.knots);
    draw_pattern(root);
  }

  void draw_outline(const Strand& root, Knots knots) {
    constexpr std::array colors{Ink::primary, Ink::secondary, Ink::accent, Ink::leaf, Ink::line};
    pen_.painter().line(knots,
                        root.color == 0 ? style_.outline : colors[root.color % colors.size()]);
  }

 private:
  /// The part that is wide enough to hold dye between two outlines.
  std::vector<Knot> inside(Knots knots) const {
    std::size_t count = knots.size();
    while (count > 0 && knots[count - 1].half <= rim_) --count;
    return widened(knots.first(std::min(count + (count > 0 ? 1 : 0), knots.size())), -rim_);
  }

  void draw_fill(Knots knots) {
    if (style_.fill != style_.outline) pen_.painter().band(inside(knots), style_.fill);
  }

  void draw_pattern(const Strand& root) {
    if (style_.isen.empty()) return;
    std::vector<Knot> core = widened(root.knots, -rim_ / 2);
    while (!core.empty() && core.back().half < 1.1 * pen_.width()) core.pop_back();
    if (core.size() < 2) return;
    const Ribbon body(core);
    for (const Isen& isen : style_.isen) draw_isen(pen_, body, isen);
  }

  Pen& pen_;
  const Roots& style_;
  double casing_;
  double rim_;
};

}  // namespace

void draw_roots(Pen& pen, const Figure& figure, const Roots& style, bool cased, Random random) {
  RootPainter painter(pen, style, cased);
  for (const Strand& sprig : figure.sprigs) painter.draw_outline(sprig, sprig.knots);

  std::vector<std::vector<const Strand*>> sides(figure.roots.size());
  for (std::size_t i = figure.roots.size(); i-- > 0;) {
    const Strand& root = figure.roots[i];
    pen.start(random.fork(i));
    painter.draw(root, sides[i]);
    if (root.parent >= 0) sides[root.parent].push_back(&root);
  }
}

void draw_halo(Painter& painter, const Strand& strand, double gap) {
  painter.band(widened(strand.knots, gap), Ink::ground);
}

}  // namespace batikroot::compose
