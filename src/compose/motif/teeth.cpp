#include "compose/motif/teeth.hpp"

#include <array>

namespace batikroot::compose {
namespace {

/// One tooth after its first notch, as (along, height). A flame's tip overhangs the next notch.
constexpr std::array flame_tooth{Point{0.14, 0.28}, Point{0.34, 0.52}, Point{0.6, 0.68},
                                 Point{0.86, 0.78}, Point{1.06, 0.88}, Point{1.2, 1},
                                 Point{1.16, 0.64}, Point{1.08, 0.3},  Point{1, 0}};
constexpr std::array ruffle{Point{0.08, 0.36}, Point{0.26, 0.7}, Point{0.5, 0.93}, Point{0.76, 1},
                            Point{0.98, 0.86}, Point{1.08, 0.5}, Point{1, 0}};

/// From 0 to 1 in `count` uneven steps. `taper` makes the first longer and the last shorter.
std::vector<double> uneven_steps(int count, double unevenness, double taper, Random& random) {
  std::vector<double> ends{0};
  for (int i = 0; i < count; ++i) {
    const double size = 1 + taper * (1 - (2.0 * i + 1) / count);
    ends.push_back(ends.back() + size * (1 + random.within(unevenness)));
  }
  const double total = ends.back();
  for (double& end : ends) end /= total;
  return ends;
}

}  // namespace

Path toothed_edge(const Mesh& mesh, double side, Teeth teeth, const Toothing& toothing,
                  Random& random) {
  const auto smooth = [&](double from, double to, double v_from, double v_to) {
    const double steps = std::clamp((to - from) * mesh.length() / toothing.step, 3.0, 400.0);
    return mesh.line({from, side * v_from}, {to, side * v_to}, round_to_int(1.3 * steps) + 1);
  };
  if (teeth == Teeth::smooth) return smooth(0, 1, 1, 1);

  const Interval toothed{0.04, random.between(0.8, 0.86)};
  const double wanted = mesh.length() * (toothed.max - toothed.min) / toothing.length;
  const int count = round_to_int(std::clamp(wanted, 3.0, 200.0));
  const std::vector<double> notches = uneven_steps(count, 0.22, 0.2, random);
  const std::span<const Point> shape =
      teeth == Teeth::flame ? std::span<const Point>(flame_tooth) : ruffle;
  const double notch = 1 - toothing.depth;
  Path edge{mesh.at(0, side * notch), mesh.at(toothed.min, side * notch)};
  for (int i = 0; i < count; ++i) {
    const double height = random.between(0.85, 1);
    for (const Point p : shape) {
      const double u = mix(toothed.min, toothed.max, mix(notches[i], notches[i + 1], p.x));
      edge.push_back(mesh.at(u, side * mix(notch, 1, height * p.y)));
    }
  }
  const Path tip = smooth(toothed.max, 1, notch, 1);
  edge.insert(edge.end(), tip.begin() + 1, tip.end());
  return edge;
}

Path lobed_rim(int lobes, double depth, int steps, Random& random) {
  const std::vector<double> notches = uneven_steps(std::max(lobes, 1), 0.45, 0, random);
  Path rim;
  for (std::size_t lobe = 1; lobe < notches.size(); ++lobe) {
    const double height = random.between(0.75, 1.25);
    const double frill = random.chance(0.5) ? 0.4 : 0;  // A second notch, in the lobe's middle.
    const int halves = std::max(4, round_to_int(steps * (notches[lobe] - notches[lobe - 1]) / 2));
    for (int i = 0; i < 2 * halves; ++i) {
      const double t = i / (2.0 * halves);
      const double v = 1 - 2 * mix(notches[lobe - 1], notches[lobe], t);
      const double rise = height * std::sqrt(sin_degrees(180 * t)) +
                          frill * std::sqrt(std::abs(sin_degrees(360 * t)));
      // The lobes die away towards the sides, which are smooth.
      const double away = 1 - portable_pow(v, 8);
      rim.push_back({v, lobes == 0 ? 1 : 1 + depth * (rise - 0.85) * away});
    }
  }
  rim.push_back({-1, 1});
  return rim;
}

}  // namespace batikroot::compose
