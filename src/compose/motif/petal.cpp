#include "compose/motif/petal.hpp"

namespace batikroot::compose {
namespace {

/// Enough for a lobe of this length to look round in print.
int steps_for_lobe(double length) {
  return round_to_int(std::clamp(3 * std::sqrt(length), 6.0, 32.0));
}

/// From 1 at the belly to 0 at the tip.
double closing(double x, double point) {
  const double round = std::sqrt(std::max(0.0, 1 - x * x));
  const double pointed = 1 - x * x;
  const double drawn_out = 1 - x * x * (2.7 - 1.7 * x);
  return point < 0.5 ? mix(round, pointed, 2 * point) : mix(pointed, drawn_out, 2 * point - 1);
}

/// A scallop: 0 at both ends and 1 between.
double scallop(double t) {
  return 2 * std::sqrt(std::max(0.0, t * (1 - t)));
}

/// Eases in and out, which crowds points into the steep sides of a scallop.
double eased(int step, int steps) {
  const double t = static_cast<double>(step) / steps;
  return t * t * (3 - 2 * t);
}

std::vector<Knot> spine(const Placed& petal, int rising, int closing_steps) {
  const Part& part = *petal.part;
  const bool straight = petal.bend == 0 && petal.hook == 0;
  Point direction = heading_vector(petal.heading);
  std::vector<Knot> knots{{petal.base, 0}};
  knots.reserve(rising + closing_steps + 1);
  double previous = 0;
  const auto extend = [&](double u, double share) {
    const double mid = (previous + u) / 2;
    if (!straight) {
      direction = heading_vector(petal.heading + mid * (petal.bend + mid * mid * mid * petal.hook));
    }
    knots.push_back(
        {knots.back().at + direction * ((u - previous) * petal.length), share * petal.width / 2});
    previous = u;
  };
  for (int i = 1; i <= rising; ++i) {
    const double x = static_cast<double>(i) / rising;
    extend(x * part.belly, x * (2 - x));
  }
  for (int i = 1; i <= closing_steps; ++i) {
    // A round tip turns fastest at its very end, so the knots gather there.
    const double t = static_cast<double>(i) / closing_steps;
    const double x = mix(t * (2 - t), t, std::min(1.0, 2 * part.point));
    extend(mix(part.belly, 1, x), i < closing_steps ? closing(x, part.point) : 0);
  }
  return knots;
}

}  // namespace

std::vector<Knot> petal_spine(const Placed& petal) {
  const double turning = (std::abs(petal.bend) + std::abs(petal.hook)) / 120;
  const double steps = std::min(40.0, std::sqrt(petal.width) * 1.5 * (1 + turning) + turning * 3);
  return spine(petal, round_to_int(steps * 0.7) + 1, round_to_int(steps) + 1);
}

std::vector<Knot> rough_spine(const Placed& petal) {
  const int rising = std::clamp(round_to_int(5 * petal.part->belly), 1, 4);
  std::vector<Knot> knots = spine(petal, rising, 6 - rising);
  const double lobed = petal.part->lobes > 0 ? 1 + petal.part->lobe_depth : 1;
  for (Knot& knot : knots) {
    knot.half = petal.part->form == Form::petal ? knot.half * lobed : petal.width / 2;
  }
  return knots;
}

Path petal_outline(const Placed& petal, const Ribbon& body) {
  const Part& part = *petal.part;
  if (part.lobes == 0) return body.outline();
  // Lobes stand outside the body, evenly along its edge, and lean towards the tip. A round tip has
  // half a lobe from each side; a pointed one stands free.
  std::vector<Knot> profile;
  for (const Ribbon::Rib& rib : body.ribs()) profile.push_back({{rib.along, rib.half}});
  const Ribbon edge(profile);
  const bool round = part.point < 0.35;
  const double first = (round ? 0.3 : 0.08) * edge.length();
  const double lobes = round ? part.lobes - 0.5 : part.lobes;
  const double pitch = ((round ? 1 : 0.86) * edge.length() - first) / lobes;

  Path left;
  Path right;
  const auto add = [&](double along_edge, double rise) {
    const Ribbon::Rib on_edge = edge.rib(along_edge);
    const Ribbon::Rib rib = body.rib(on_edge.at.x);
    const Point forward = Point{} - left_of(rib.left);
    const Point center = rib.at + forward * (rise * ((round ? 0 : 0.5) - on_edge.left.x));
    const Point across = rib.left * (on_edge.at.y - rise * on_edge.left.y);
    left.push_back(center + across);
    right.push_back(center - across);
  };
  const int steps = steps_for_lobe(pitch);
  add(0, 0);
  add(first / 2, 0);
  for (int i = 0; i <= lobes * steps; ++i) {
    const int lobe = i / steps;
    const double t = eased(i % steps, steps);
    const double along = first + (lobe + t) * pitch;
    const double size = mix(edge.rib(along).at.y, body.widest(), round ? 1 : 0.6);
    add(along, part.lobe_depth * size * scallop(t) * (round ? 1 : mix(0.6, 1.25, t)));
  }
  if (!round) left.push_back(body.ribs().back().at);
  left.insert(left.end(), right.rbegin(), right.rend() - 1);
  return left;
}

Path disc_outline(const Placed& disc) {
  const Part& part = *disc.part;
  const double radius = disc.width / 2;
  if (part.lobes == 0) return circle(disc.base, radius);
  const int steps = steps_for_lobe(2 * pi * radius / part.lobes);
  Path path;
  for (int lobe = 0; lobe < part.lobes; ++lobe) {
    for (int step = 0; step < steps; ++step) {
      const double t = eased(step, steps);
      const Point arm = heading_vector(disc.heading + 360 * (lobe + t - 0.5) / part.lobes);
      path.push_back(disc.base + arm * (radius * (1 - part.lobe_depth * (1 - scallop(t)))));
    }
  }
  return path;
}

}  // namespace batikroot::compose
