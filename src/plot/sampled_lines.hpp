#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geometry/path.hpp"

namespace batikroot::plot {

/// Lines as runs of places, so close together that what is true of a line can be asked of each.
struct SampledLines {
  struct Line {
    std::size_t first = 0;  ///< Its places run up to but not including `end`. One makes a dot.
    std::size_t end = 0;
    std::uint32_t mark = 0;  ///< Of the scene that it was taken from.

    std::size_t size() const { return end - first; }
  };

  std::vector<Point> places;
  std::vector<Line> lines;

  std::span<const Point> places_of(const Line& line) const {
    return std::span(places).subspan(line.first, line.size());
  }

  /// Makes a line of the places that no line has yet.
  void end_line(std::uint32_t mark) {
    const std::size_t first = lines.empty() ? 0 : lines.back().end;
    if (first < places.size()) lines.push_back({first, places.size(), mark});
  }
};

/// Calls `visit(part)` for each longest part of the line whose places all pass `test(index)`.
template <class Test, class Visit>
void for_each_part(const SampledLines::Line& line, Test test, Visit visit) {
  for (std::size_t first = line.first; first < line.end;) {
    std::size_t end = first;
    while (end < line.end && test(end)) ++end;
    if (end > first) visit(SampledLines::Line{first, end, line.mark});
    first = end + 1;
  }
}

}  // namespace batikroot::plot
