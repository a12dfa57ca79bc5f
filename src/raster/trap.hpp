// A plate that reaches a little under its neighbours, so that a slip in printing leaves no gap.
#pragma once

#include "raster/picture.hpp"

namespace batikroot::raster {

inline constexpr int widest_trap = 40;  ///< Pixels.

/// In a mask's palette, beside black and white: an ink that the black may spread under.
inline constexpr Color overprinted{128, 128, 128};

/// The mask with hard edges, in black and white. Its black has spread `trap` pixels, across the
/// edges of a repeat too. `scene` must outlive the picture.
Picture trapped(const Scene& scene, const Palette& mask, Size size, int trap);

}  // namespace batikroot::raster
