#pragma once

#include <span>
#include <vector>

#include "geometry/region.hpp"

namespace batikroot {

/// How deep each place lies inside a region, sampled on a square grid. Its contours are the
/// region's inward offsets, and the lesser of two fields is what their regions have in common.
/// Outside it is negative, and true only for about a cell.
class DistanceField {
 public:
  /// The grid covers `box`. It is coarser than `cell` where that would take over a million samples.
  DistanceField(const Region& region, const Box& box, double cell);

  /// Quicker, and true only to half a cell. Edges that lie within other pieces do not count.
  static DistanceField rough(const Region& region, double cell);

  /// The same, but measured from `edge` alone: an open line along part of the region's edge.
  DistanceField from_edge(std::span<const Point> edge) const;

  /// The field of another region on the same grid.
  DistanceField for_region(const Region& region) const;

  double cell() const { return cell_; }
  std::size_t samples() const { return depths_.size(); }
  double at(Point p) const;

  /// Shrinks the region by a distance.
  void inset(double by);

  /// Keeps only what also lies between two depths of a field on the same grid.
  void keep_within(const DistanceField& other, Interval depths);

  /// All that is deeper than `depth`, which is not negative.
  Region deeper_than(double depth) const;

  /// Discs inside the region that cover nearly all of it, the largest first.
  std::vector<Knot> discs() const;

 private:
  DistanceField(const Box& box, double cell);
  void mark_inside(const Region& region);
  void measure_from(std::span<const Path> lines, bool rings);
  std::size_t index(int column, int row) const {
    return static_cast<std::size_t>(row) * columns_ + column;
  }
  Point place(Point in_cells) const { return origin_ + in_cells * cell_; }

  double cell_;
  Point origin_;
  int columns_;
  int rows_;
  std::vector<float> depths_;
};

}  // namespace batikroot
