#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/canvas.hpp"
#include "core/limits.hpp"
#include "core/random.hpp"
#include "geometry/path.hpp"
#include "grow/enclosure.hpp"

namespace batikroot::grow {

enum class LayoutType : std::uint8_t { single, scatter, random, radial, center, fixed, none };

/// Where the plants stand.
struct Layout {
  LayoutType type = LayoutType::radial;
  int count = 10;             ///< Places, for single, scatter and random.
  int groups = 4;             ///< Places, for radial.
  std::vector<Point> points;  ///< Places, for fixed.
  int stems = 12;             ///< Stems around each place, for radial.
  int tuft = 1;               ///< Stems at each place of the other layouts.
  double fan = 90;            ///< Degrees that a tuft spreads over.
  double spread = 0;          ///< 0 leaves places to chance; 1 keeps them as far apart as can be.
  double margin = 0;          ///< Kept clear between the places, or a fitted plant, and the edge.

  std::uint64_t places() const;
  int stems_each() const { return type == LayoutType::radial ? stems : tuft; }
};

/// The room of a leading motif, which is there before anything grows. No root may enter it, but
/// its own may leave.
struct Stand {
  std::vector<Knot> discs;
  Point foot;                      ///< Where its stems start.
  std::vector<double> directions;  ///< One for each stem.
  /// It and the next stand are reflections of each other, left to right about the canvas's middle.
  bool mirrored = false;
};

/// All that a growth model needs besides its own parameters.
struct Bed {
  Canvas canvas;
  Layout layout;
  double spacing = 0;
  /// What the borders leave free. It is endless on a side that has no border.
  std::optional<Box> frame;
  Enclosure container;
  std::vector<Enclosure> obstacles;
  std::vector<Stand> stands;
  Random random{1};
  Quota limits;
  /// If set, is told now and then what share of a stage is done. It may throw to stop it.
  std::function<void(double share)> progress;

  void report(double share) const {
    if (progress) progress(share);
  }

  /// The box that plants are placed in or fitted to: what the frame and the container leave of the
  /// canvas, less the margin.
  Box field() const;

  bool has_walls() const {
    return frame || container.exists() || !obstacles.empty() || !stands.empty();
  }

  /// The distance to the nearest wall; negative where nothing may grow. Stands do not count.
  double depth(Point p) const;

  /// Whether the segment passes through a wall.
  bool cuts(Point from, Point to) const;
};

}  // namespace batikroot::grow
