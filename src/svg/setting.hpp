#pragma once

#include "svg/style.hpp"

namespace batikroot::svg {

/// All that an element takes from what it is drawn within.
struct Setting {
  Style style;
  Transform to_page;
  Point viewport;
  bool in_clip = false;       ///< Only its bare geometry counts.
  bool by_luminance = false;  ///< It is in a mask, which shows as much as it is bright.
  /// For "context-fill" and "context-stroke": that of the <use>, or of the shape that is marked.
  const Style* context = nullptr;

  Ruler ruler() const { return {viewport, style.font_size()}; }
  double length(Property property) const {
    return ruler().length(style[property], Axis::diagonal).value_or(0);
  }
};

}  // namespace batikroot::svg
