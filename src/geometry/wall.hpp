#pragma once

#include <span>
#include <vector>

#include "geometry/distance_field.hpp"

namespace batikroot {

/// The edge of a large region, moved inwards. It tells quickly how deep a place lies, and cuts
/// shapes off where they pass it.
class Wall {
 public:
  Wall(const Region& region, double inset);

  /// Negative outside, where it is true only as far as the region's own edge.
  double depth(Point p) const { return depths_.at(p) - inset_; }
  double inset() const { return inset_; }

  /// None if the inset has left nothing.
  const std::vector<Path>& rings() const { return rings_; }

  /// The part of a closed path that lies inside, or nothing. Where the path left, it follows the
  /// wall instead. It must be small beside the wall's rings.
  Path trimmed(std::span<const Point> ring) const;

 private:
  void follow(Point from, Point to, Path& path) const;

  DistanceField depths_;
  double inset_;
  std::vector<Path> rings_;
};

/// Calls `visit(knots)` for each stretch of a stroke along which `depth_at(point)` is above 0.
template <class Depth, class Visit>
void for_each_stretch(std::span<const Knot> stroke, Depth depth_at, Visit visit) {
  std::vector<Knot> stretch;
  double before = 0;
  for (std::size_t i = 0; i < stroke.size(); ++i) {
    const double depth = depth_at(stroke[i].at);
    if (i > 0 && (depth > 0) != (before > 0)) {
      stretch.push_back(mix(stroke[i - 1], stroke[i], before / (before - depth)));
    }
    if (depth > 0) stretch.push_back(stroke[i]);
    if (!stretch.empty() && (depth <= 0 || i + 1 == stroke.size())) {
      visit(std::span<const Knot>(stretch));
      stretch.clear();
    }
    before = depth;
  }
}

}  // namespace batikroot
