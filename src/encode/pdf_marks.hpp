#pragma once

#include <array>
#include <optional>
#include <string>

#include "encode/vector_path.hpp"

namespace batikroot::encode {

/// For each ink, the operators that choose it for fills and for strokes.
using PdfInks = std::array<std::string, ink_count>;

/// Appends marks to the text of a content stream, as whole numbers of small steps.
class PdfMarks final : private VectorPath {
 public:
  /// Sets up the scale and the pen. The caller saves and restores the graphics state.
  PdfMarks(const Scene& scene, const PdfInks& inks, std::string& text);

  void add(const Mark& mark);

 private:
  void move_to(Point point) override;
  void line_to(Point point) override;
  void arc_to(Point point, double radius) override;
  void close() override { text_ += "h\n"; }

  void quarter_to(Point point, Point centre);
  void write_point(Point point);

  const Scene& scene_;
  const PdfInks& inks_;
  std::string& text_;
  std::optional<Ink> ink_;
  std::int64_t width_ = -1;
  Point pen_;
};

}  // namespace batikroot::encode
