#pragma once

#include "svg/document.hpp"
#include "svg/rgba.hpp"
#include "svg/style.hpp"

namespace batikroot::svg {

/// The one colour that stands for a `fill` or a `stroke`. It is clear for none. `in_mask` says that
/// its brightness shapes the drawing.
Rgba flat_color(std::string_view paint, const Style& style, bool in_mask, const Document& document,
                Tally& tally);

}  // namespace batikroot::svg
