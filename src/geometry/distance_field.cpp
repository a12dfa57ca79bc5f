#include "geometry/distance_field.hpp"

#include <array>
#include <cstdint>
#include <utility>

#include "core/contract.hpp"

namespace batikroot {
namespace {

constexpr double most_samples_a_side = 1000;

/// Cells around the box, so that every sample inside has all its neighbours.
constexpr int padding = 2;

/// Of a sample that no edge is near, in cells.
constexpr float far_outside = -1.5F;

/// From a sample to the nearest point of an edge that has been found so far, in cells.
struct Nearest {
  float x = 1e4F;
  float y = 1e4F;

  float squared() const { return x * x + y * y; }

  /// Takes over the point of the neighbour that lies `across` and `down`, if it is nearer.
  void consider(const Nearest& neighbour, float across, float down) {
    const Nearest other{neighbour.x + across, neighbour.y + down};
    if (other.squared() < squared()) *this = other;
  }
};

}  // namespace

DistanceField::DistanceField(const Region& region, const Box& box, double cell)
    : cell_(
          std::max({cell, box.width() / most_samples_a_side, box.height() / most_samples_a_side})),
      origin_(box.grown(padding * cell_).min),
      columns_(floor_to_int(box.width() / cell_) + 2 * padding + 2),
      rows_(floor_to_int(box.height() / cell_) + 2 * padding + 2) {
  BATIKROOT_EXPECTS(!box.empty() && cell > 0);
  mark_inside(region);
  measure_from(region.rings, true);
}

DistanceField DistanceField::from_edge(std::span<const Point> edge) const {
  DistanceField field = *this;
  field.measure_from(std::array{Path(edge.begin(), edge.end())}, false);
  return field;
}

DistanceField DistanceField::for_region(const Region& region) const {
  DistanceField field = *this;
  field.mark_inside(region);
  field.measure_from(region.rings, true);
  return field;
}

// Each side adds its direction where it crosses a row, and the sum along the row is the winding.
void DistanceField::mark_inside(const Region& region) {
  depths_.assign(index(0, rows_), 0);
  for (const Path& ring : region.rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point a = (ring[i > 0 ? i - 1 : ring.size() - 1] - origin_) * (1 / cell_);
      const Point b = (ring[i] - origin_) * (1 / cell_);
      const int first = floor_to_int(std::clamp(std::min(a.y, b.y), 0.0, rows_ - 2.0)) + 1;
      const int last = floor_to_int(std::clamp(std::max(a.y, b.y), 0.0, rows_ - 2.0));
      for (int row = first; row <= last; ++row) {
        const double x = mix(a.x, b.x, (row - a.y) / (b.y - a.y));
        depths_[index(floor_to_int(std::clamp(x, 0.0, columns_ - 2.0)) + 1, row)] +=
            a.y < b.y ? 1 : -1;
      }
    }
  }
  int winding = 0;
  for (float& depth : depths_) {
    winding += static_cast<int>(depth);
    depth = winding != 0 ? 1 : -1;
  }
}

// The samples beside a line find their nearest point of it, and two sweeps hand those inwards.
void DistanceField::measure_from(std::span<const Path> lines, bool rings) {
  std::vector<Nearest> nearest(depths_.size());
  const auto visit_beside = [&](Point a, Point b) {
    const Box box = box_around(a, b);
    const int left = floor_to_int(std::clamp<double>(box.min.x, 0, columns_));
    const int right = floor_to_int(std::clamp<double>(box.max.x + 1, -1, columns_ - 1));
    const int bottom = floor_to_int(std::clamp<double>(box.max.y + 1, -1, rows_ - 1));
    for (int row = floor_to_int(std::clamp<double>(box.min.y, 0, rows_)); row <= bottom; ++row) {
      for (int column = left; column <= right; ++column) {
        const Point here{1.0 * column, 1.0 * row};
        const Point arm = mix(a, b, nearest_along(here, a, b)) - here;
        nearest[index(column, row)].consider({static_cast<float>(arm.x), static_cast<float>(arm.y)},
                                             0, 0);
      }
    }
  };
  for (const Path& line : lines) {
    for (std::size_t i = rings ? 0 : 1; i < line.size(); ++i) {
      const Point a = (line[i > 0 ? i - 1 : line.size() - 1] - origin_) * (1 / cell_);
      const Point b = (line[i] - origin_) * (1 / cell_);
      const int pieces = floor_to_int(std::min(distance(a, b) / 3, most_samples_a_side)) + 1;
      for (int k = 0; k < pieces; ++k)
        visit_beside(mix(a, b, 1.0 * k / pieces), mix(a, b, (k + 1.0) / pieces));
    }
  }

  const std::ptrdiff_t count = std::ssize(depths_);
  const auto sweep = [&](std::ptrdiff_t at, std::ptrdiff_t back) {
    const auto way = static_cast<float>(back);
    Nearest best = nearest[at];
    best.consider(nearest[at + back * columns_], 0, way);
    best.consider(nearest[at + back * columns_ - 1], -1, way);
    best.consider(nearest[at + back * columns_ + 1], 1, way);
    best.consider(nearest[at + back], way, 0);
    nearest[at] = best;
  };
  for (std::ptrdiff_t at = 0; at < count; ++at) {
    if (depths_[at] > 0) sweep(at, -1);
  }
  const auto cell = static_cast<float>(cell_);
  for (std::ptrdiff_t at = count; at-- > 0;) {
    if (depths_[at] > 0) {
      sweep(at, 1);
      depths_[at] = std::max(std::sqrt(nearest[at].squared()), 1e-4F) * cell;
    } else {
      const float squared = nearest[at].squared();
      depths_[at] =
          (squared < far_outside * far_outside ? -std::sqrt(squared) : far_outside) * cell;
    }
  }
}

double DistanceField::at(Point p) const {
  const Point here = (p - origin_) * (1 / cell_);
  if (!(here.x >= 0 && here.y >= 0 && here.x < columns_ - 1 && here.y < rows_ - 1)) {
    return far_outside * cell_;
  }
  const auto column = static_cast<int>(here.x);
  const auto row = static_cast<int>(here.y);
  const float* const above = &depths_[index(column, row)];
  const float* const below = above + columns_;
  return mix(mix(above[0], above[1], here.x - column), mix(below[0], below[1], here.x - column),
             here.y - row);
}

void DistanceField::inset(double by) {
  BATIKROOT_EXPECTS(by >= 0);
  for (float& depth : depths_) depth -= static_cast<float>(by);
}

void DistanceField::keep_within(const DistanceField& other, Interval depths) {
  BATIKROOT_EXPECTS(other.origin_ == origin_ && other.samples() == samples());
  const auto least = static_cast<float>(depths.min);
  const auto most = static_cast<float>(std::min(depths.max, 1e9));
  for (std::size_t i = 0; i < depths_.size(); ++i) {
    depths_[i] = std::min(depths_[i], std::min(other.depths_[i] - least, most - other.depths_[i]));
  }
}

// Marching squares. A ring is walked from square to square with the deep side on its left.
Region DistanceField::deeper_than(double depth) const {
  BATIKROOT_EXPECTS(depth >= 0);
  const auto level = static_cast<float>(depth);
  // Down, right, up and left. Each is a left turn from the one before.
  const std::array<std::ptrdiff_t, 4> steps{columns_, 1, -columns_, -1};
  constexpr std::array<Point, 4> directions{{{0, 1}, {1, 0}, {0, -1}, {-1, 0}}};
  const auto is_deep = [&](std::ptrdiff_t at) { return depths_[at] > level; };

  Region region;
  std::vector<std::uint8_t> walked(depths_.size());
  Path ring;
  for (std::ptrdiff_t start = 1; start < std::ssize(depths_); ++start) {
    if (!is_deep(start) || is_deep(start - 1) || walked[start] != 0) continue;
    ring.clear();
    std::ptrdiff_t deep = start;
    std::size_t way = 0;
    do {
      const std::size_t out = (way + 3) % 4;
      if (way == 0) walked[deep] = 1;
      const std::ptrdiff_t row = deep / columns_;
      const Point here{static_cast<double>(deep - row * columns_), static_cast<double>(row)};
      const double share = (depths_[deep] - level) / (depths_[deep] - depths_[deep + steps[out]]);
      ring.push_back(place(here + directions[out] * share));
      if (!is_deep(deep + steps[way])) {
        way = (way + 1) % 4;
      } else if (is_deep(deep + steps[way] + steps[out])) {
        deep += steps[way] + steps[out];
        way = out;
      } else {
        deep += steps[way];
      }
    } while (deep != start || way != 0);
    Path kept = simplified(ring, cell_ / 14);
    if (kept.size() >= 3) region.rings.push_back(std::move(kept));
  }
  return region;
}

std::vector<Knot> DistanceField::discs() const {
  std::vector<Knot> inside;
  for (int row = 0; row < rows_; ++row) {
    for (int column = 0; column < columns_; ++column) {
      const float depth = depths_[index(column, row)];
      if (depth > 0) inside.push_back({place({1.0 * column, 1.0 * row}), depth});
    }
  }
  std::ranges::stable_sort(inside, std::greater{}, &Knot::half);
  std::vector<Knot> chosen;
  for (const Knot& disc : inside) {
    const auto holds = [&](const Knot& larger) {
      return distance(larger.at, disc.at) + 0.3 * disc.half < larger.half + cell_ / 2;
    };
    if (std::ranges::none_of(chosen, holds)) chosen.push_back(disc);
  }
  return chosen;
}

}  // namespace batikroot
