// Which blocks of 4×4 pixels a part may cover. Too many only cost time; too few change the picture.
#pragma once

#include <limits>

#include "raster/coverage.hpp"

namespace batikroot::raster {

/// Inclusive.
struct Range {
  int first;
  int last;

  static constexpr Range none() { return {std::numeric_limits<int>::max(), -1}; }
  constexpr int count() const { return last - first + 1; }

  constexpr void include(Range other) {
    first = std::min(first, other.first);
    last = std::max(last, other.last);
  }

  /// The blocks with a pixel centre between `min` and `max`, pushed into the given bounds.
  static constexpr Range between(float min, float max, float least, float most) {
    return {static_cast<int>(clamped((min + 0.5F) * 0.25F, least, most)),
            static_cast<int>(clamped((max - 0.5F) * 0.25F, least, most))};
  }
};

/// A box, and for a long slanting part the lane that it takes through the box.
struct Footprint {
  Range columns;
  Range rows;
  float half_lane;  ///< In pixels. 0 means the whole box.
  float lane_x;     ///< The middle of the lane in row 0.
  float lane_step;  ///< How far it moves with each row.

  Range columns_in(int row) const {
    if (half_lane == 0) return columns;
    const float middle = lane_x + lane_step * static_cast<float>(row);
    return Range::between(middle - half_lane, middle + half_lane, static_cast<float>(columns.first),
                          static_cast<float>(columns.last));
  }
};

/// The blocks over some rows of pixels.
class BlockGrid {
 public:
  BlockGrid(int width, int top, int height)
      : columns_((width + 3) / 4), rows_((height + 3) / 4), top_(static_cast<float>(top)) {}

  int columns() const { return columns_; }
  int rows() const { return rows_; }

  /// It has no rows if the part lies above or below the grid. One that lies to the side gets the
  /// nearest column, as a polygon's edge there still counts.
  Footprint footprint_of(Vertex from, Vertex to, float margin) const {
    const float reach = std::max(from.radius, to.radius) + margin;
    const float top = std::min(from.y, to.y) - reach - top_;
    const float bottom = std::max(from.y, to.y) + reach - top_;
    const auto last_row = static_cast<float>(rows_ - 1);
    Range rows{static_cast<int>(clamped((top + 0.5F) * 0.25F, 0, last_row + 1)),
               static_cast<int>(clamped((bottom + 3.5F) * 0.25F, 0, last_row + 1)) - 1};
    Range columns = Range::between(std::min(from.x, to.x) - reach, std::max(from.x, to.x) + reach,
                                   0, static_cast<float>(columns_ - 1));

    constexpr float slack = 0.25F;  // For rounding, and a pixel's reach along its diagonal.
    const float run = to.x - from.x;
    const float drop = to.y - from.y;
    const bool slants = std::min(std::abs(run) - 5, std::abs(drop) - 2) > 0;
    const float slope = run / (slants ? drop : 1);
    const float half_lane = 1.5F * std::abs(slope) + (reach + slack) * std::sqrt(1 + slope * slope);
    return {columns, rows, slants ? half_lane : 0, from.x + (top_ + 2 - from.y) * slope, 4 * slope};
  }

 private:
  int columns_;
  int rows_;
  float top_;
};

}  // namespace batikroot::raster
