// A drawing with nothing of SVG left in it: polygons on the page, painted on a stack of layers.
#pragma once

#include <cstdint>
#include <vector>

#include "geometry/path.hpp"
#include "svg/rgba.hpp"

namespace batikroot::svg {

struct Step {
  enum class Action : std::uint8_t {
    fill,            ///< Paints `rings` on the top layer.
    open,            ///< Adds an empty layer. The last three take it off again.
    open_stencil,    ///< The same, for one that will end in one of the last two.
    lay,             ///< Over the layer below, at `opacity`.
    keep_alpha,      ///< The layer below stays as far as this one is opaque.
    keep_luminance,  ///< And as far as this one is bright.
  };
  Action action = Action::fill;
  std::vector<Path> rings;
  bool even_odd = false;
  Rgba color;
  double opacity = 1;

  bool opens() const { return action == Action::open || action == Action::open_stencil; }
  bool ends_stencil() const { return action > Action::lay; }

  Box bounds() const {
    Box box;
    for (const Path& ring : rings) {
      for (const Point p : ring) box.include(p);
    }
    return box;
  }
};

using Steps = std::vector<Step>;

constexpr Box united(Box a, const Box& b) {
  if (b.empty()) return a;
  a.include(b.min);
  a.include(b.max);
  return a;
}

/// Empty unless they share some area.
constexpr Box common(const Box& a, const Box& b) {
  const Box both{{std::max(a.min.x, b.min.x), std::max(a.min.y, b.min.y)},
                 {std::min(a.max.x, b.max.x), std::min(a.max.y, b.max.y)}};
  return both.width() > 0 && both.height() > 0 ? both : Box{};
}

constexpr double longer_side(const Box& box) {
  return std::max(box.width(), box.height());
}

}  // namespace batikroot::svg
