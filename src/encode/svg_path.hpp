#pragma once

#include <cstdint>
#include <string>

#include "encode/vector_path.hpp"

namespace batikroot::encode {

/// The `d` attribute of a path, in short relative commands.
class SvgPath final : public VectorPath {
 public:
  using VectorPath::VectorPath;

  const std::string& text() const { return text_; }
  std::size_t points() const { return points_; }

 private:
  void move_to(Point point) override;
  void line_to(Point point) override;
  void arc_to(Point point, double radius) override;
  void close() override;

  void write_command(char letter);
  void write_step_to(Point point);
  void write_number(std::int64_t steps);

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
