#pragma once

#include <span>
#include <vector>

#include "geometry/path.hpp"

namespace batikroot {

/// A form with its own coordinates: a distance along its spine, and one across to the left. Petals,
/// leaves, thick roots, rings and borders are all ribbons, so any filler follows any of them.
class Ribbon {
 public:
  struct Rib {
    Point at;
    Point left;  ///< Unit vector across.
    double half = 0;
    double along = 0;

    Point across(double offset) const { return at + left * offset; }
  };

  /// Two or more knots. A `seamless` ribbon's end continues at its start, as in a ring.
  explicit Ribbon(std::span<const Knot> spine, bool seamless = false);

  /// An even band along a path.
  static Ribbon band(std::span<const Point> path, double half, bool seamless);

  std::span<const Rib> ribs() const { return ribs_; }
  double length() const { return ribs_.back().along; }
  double widest() const { return widest_; }
  bool seamless() const { return seamless_; }

  Rib rib(double along) const;
  Point at(double along, double across) const { return rib(along).across(across); }

  /// Up the left edge and down the right.
  Path outline() const;

 private:
  std::vector<Rib> ribs_;
  double widest_ = 0;
  bool seamless_;
};

}  // namespace batikroot
