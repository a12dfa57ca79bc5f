#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/canvas.hpp"
#include "core/limits.hpp"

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
    const Point line = b - a;
    const double along = dot(p - a, line);
    const double span = dot(line, line);
    const double limit = (radius + reach) * (radius + reach);
    if (along <= 0) return dot(p - a, p - a) < limit;
    if (along >= span) return dot(p - b, p - b) < limit;
    return cross(line, p - a) * cross(line, p - a) < limit * span;
  }
};

/// Finds the capsules near a place, across the edges of a canvas that wraps. A uniform grid whose
/// cells fold onto one tile.
class Space {
 public:
  /// Fastest when `cell` is about the size of a query.
  Space(const Canvas& canvas, double cell, const Quota& limits);

  void add(const Capsule& capsule);
  const std::vector<Capsule>& capsules() const { return capsules_; }

  /// Whether `test(capsule, shift)` holds for a capsule whose copy at `shift` may touch `area`.
  /// A capsule may be offered more than once.
  template <class Test>
  bool any(const Box& area, Test test) const {
    return any_cell(area, [&](std::size_t index, Tile tile, Squares squares) {
      const Cell& cell = cells_[index];
      if ((cell.squares & squares) == 0) return false;
      for (std::int32_t at = cell.first; at >= 0; at = entries_[at].next) {
        const Entry& entry = entries_[at];
        ++effort_;
        if ((entry.squares & squares) == 0) continue;
        const Point shift = entry.tile == tile ? Point{} : origin(tile) - origin(entry.tile);
        if (test(capsules_[entry.capsule], shift)) return true;
      }
      return false;
    });
  }

  bool is_free(Point center, double radius) const {
    // Places are asked about in rows, so what blocked the last one is likely to block this one.
    if (last_in_way_ && last_in_way_->within(center, radius)) {
      spend(1);
      return false;
    }
    return !any(Box{center, center}.grown(radius), [&](const Capsule& capsule, Point shift) {
      const bool in_way = capsule.within(center - shift, radius);
      if (in_way && shift == Point{}) last_in_way_ = capsule;
      return in_way;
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
  /// One bit for each of a cell's 8 by 8 squares, so that most capsules are passed over unread.
  using Squares = std::uint64_t;
  struct Cell {
    Squares squares = 0;
    std::int32_t first = -1;
  };
  struct Entry {
    Squares squares;
    std::int32_t capsule;
    std::int32_t next;
    Tile tile;
  };
  struct Folded {
    std::size_t cell;
    Tile tile;
  };

  /// The cells that an interval touches, and the squares that it takes of the first and the last.
  struct Run {
    Run(double from, double to) : first(floor_to_int(from)), last(floor_to_int(to)) {
      first_square = std::min(static_cast<unsigned>((from - first) * 8), 7U);
      last_square = std::min(static_cast<unsigned>((to - last) * 8), 7U);
    }

    /// `bits` for each square that it takes of a cell.
    Squares mask(int cell, unsigned bits) const {
      const unsigned below = cell == first ? first_square : 0;
      const unsigned above = cell == last ? 7 - last_square : 0;
      const Squares all = ~Squares{0} >> (64 - 8 * bits);
      return (all << (below * bits)) & (all >> (above * bits));
    }

    int first;
    int last;
    unsigned first_square;
    unsigned last_square;
  };

  template <class Visit>
  bool any_cell(const Box& area, Visit visit) const {
    constexpr Squares every_row = 0x0101010101010101;
    const Run across(area.min.x * scale_.x, area.max.x * scale_.x);
    const Run down(area.min.y * scale_.y, area.max.y * scale_.y);
    for (int y = down.first; y <= down.last; ++y) {
      const Squares rows = down.mask(y, 8);
      spend(static_cast<std::uint64_t>(across.last - across.first) + 1);
      for (int x = across.first; x <= across.last; ++x) {
        const bool inside = x >= 0 && x < columns_ && y >= 0 && y < rows_;
        const Folded at = inside ? Folded{index(x, y), {}} : fold(x, y);
        if (visit(at.cell, at.tile, rows & (across.mask(x, 1) * every_row))) return true;
      }
    }
    return false;
  }

  std::size_t index(int x, int y) const { return static_cast<std::size_t>(y) * columns_ + x; }
  Point origin(Tile tile) const { return canvas_.tile_origin(tile.column, tile.row); }
  Folded fold(int x, int y) const;
  [[noreturn]] void refuse() const;

  Canvas canvas_;
  Quota limits_;
  int columns_;
  int rows_;
  Point scale_;  ///< Cells for each canvas unit.
  std::vector<Cell> cells_;
  std::vector<Entry> entries_;
  std::vector<Capsule> capsules_;
  std::uint64_t effort_limit_;
  std::uint64_t store_limit_;
  mutable std::uint64_t effort_ = 0;
  mutable std::optional<Capsule> last_in_way_;
};

}  // namespace batikroot
