#pragma once

#include <cstdint>
#include <vector>

#include "batikroot/limits.hpp"
#include "core/canvas.hpp"

namespace batikroot {

/// All within `radius` of a segment; a disc when its ends are the same.
struct Capsule {
  Point a;
  Point b;
  double radius = 0;
  std::int32_t id = 0;  ///< For the owner's use.

  Box bounds() const { return box_around(a, b).grown(radius); }

  /// Whether any of it is nearer to `p` than `reach`.
  bool within(Point p, double reach) const {
    const Point arm = p - mix(a, b, nearest_along(p, a, b));
    return dot(arm, arm) < (radius + reach) * (radius + reach);
  }
};

/// Finds the capsules near a place, across the edges of a canvas that wraps. A uniform grid whose
/// cells fold onto one tile.
class Space {
 public:
  /// Fastest when `cell` is about the size of a query.
  Space(const Canvas& canvas, double cell, const Limits& limits);

  void add(const Capsule& capsule);

  /// Whether `test(capsule, shift)` holds for a capsule whose copy at `shift` may touch `area`.
  /// A capsule may be offered more than once.
  template <class Test>
  bool any(const Box& area, Test test) const {
    return any_cell(area, [&](std::size_t cell, Tile tile) {
      for (std::int32_t at = heads_[cell]; at >= 0; at = entries_[at].next) {
        const Entry& entry = entries_[at];
        ++effort_;
        const Point shift = entry.tile == tile ? Point{} : origin(tile) - origin(entry.tile);
        if (test(capsules_[entry.capsule], shift)) return true;
      }
      return false;
    });
  }

  bool is_free(Point center, double radius) const {
    return !any(Box{center, center}.grown(radius), [&](const Capsule& capsule, Point shift) {
      return capsule.within(center - shift, radius);
    });
  }

  /// The distance to the nearest capsule, or `limit` if none is nearer.
  double clearance(Point p, double limit) const;

  /// Counts an owner's own steps towards the bound on searching.
  void spend(std::uint64_t steps) const {
    effort_ += steps;
    if (effort_ > effort_limit_) refuse();
  }

 private:
  struct Tile {
    std::int32_t column = 0;
    std::int32_t row = 0;
    friend bool operator==(Tile, Tile) = default;
  };
  struct Entry {
    std::int32_t capsule;
    std::int32_t next;
    Tile tile;
  };
  struct Folded {
    std::size_t cell;
    Tile tile;
  };

  template <class Visit>
  bool any_cell(const Box& area, Visit visit) const {
    spend(1);
    const int left = floor_to_int(area.min.x * scale_.x);
    const int right = floor_to_int(area.max.x * scale_.x);
    const int bottom = floor_to_int(area.max.y * scale_.y);
    for (int y = floor_to_int(area.min.y * scale_.y); y <= bottom; ++y) {
      for (int x = left; x <= right; ++x) {
        const bool inside = x >= 0 && x < columns_ && y >= 0 && y < rows_;
        const Folded at = inside ? Folded{index(x, y), {}} : fold(x, y);
        ++effort_;
        if (visit(at.cell, at.tile)) return true;
      }
    }
    return false;
  }

  std::size_t index(int x, int y) const { return static_cast<std::size_t>(y) * columns_ + x; }
  Point origin(Tile tile) const { return canvas_.tile_origin(tile.column, tile.row); }
  Folded fold(int x, int y) const;
  [[noreturn]] void refuse() const;

  Canvas canvas_;
  Limits limits_;
  int columns_;
  int rows_;
  Point scale_;  ///< Cells for each canvas unit.
  std::vector<std::int32_t> heads_;
  std::vector<Entry> entries_;
  std::vector<Capsule> capsules_;
  std::uint64_t effort_limit_;
  mutable std::uint64_t effort_ = 0;
};

}  // namespace batikroot
