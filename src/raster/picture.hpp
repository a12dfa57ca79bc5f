#pragma once

#include <functional>

#include "raster/cloth.hpp"

namespace batikroot::raster {

/// Anything that gives any band of its pixels, to several threads at once.
struct Picture {
  int width;
  int height;
  std::function<void(Band, Scratch&)> draw;
};

/// A `Cloth`. `scene` must outlive the picture.
Picture picture_of(const Scene& scene, const Palette& palette, const Effects& effects, Size size);

/// `inner` in the middle of `frame`, which is as much larger on each side.
Picture framed(Picture inner, Picture frame);

}  // namespace batikroot::raster
