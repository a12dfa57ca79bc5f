#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "scene/scene.hpp"

namespace batikroot::encode {

/// The `d` attribute of a path, in short relative commands. Filled shapes all wind the same way,
/// so that one path can hold several that overlap.
class SvgPath {
 public:
  /// Numbers are rounded to this many places.
  explicit SvgPath(int decimals);

  void add_dot(Vertex dot);
  void add_polygon(std::span<const Vertex> polygon);
  /// The centre line of a stroke of even width.
  void add_line(std::span<const Vertex> stroke);
  /// The rim of a stroke whose width changes, to be filled.
  void add_rim(std::span<const Vertex> stroke);

  const std::string& text() const { return text_; }
  std::size_t points() const { return points_; }

 private:
  void move_to(Point point);
  void line_to(Point point);
  /// Clockwise as seen, and at most half a turn.
  void arc_to(Point point, double radius);
  void close();

  void write_command(char letter);
  void write_step_to(Point point);
  void write_number(std::int64_t steps);
  std::int64_t in_steps(double value) const;

  std::int64_t steps_in_a_unit_ = 1;
  std::string text_;
  std::size_t points_ = 0;
  char command_ = 0;          ///< The one that further numbers would repeat.
  bool after_point_ = false;  ///< The last number had a decimal point, so ".5" needs no blank.
  struct {
    std::int64_t x = 0;
    std::int64_t y = 0;
  } pen_, start_;
};

}  // namespace batikroot::encode
