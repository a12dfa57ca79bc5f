// A reference picture that shares nothing with the rasterizer: it asks of many points in each pixel
// which mark lies on top, straight from the definitions in scene.hpp.
#pragma once

#include "batikroot/generate.hpp"
#include "scene/scene.hpp"

namespace batikroot::test {

/// The ink on top at each of `samples` points across the canvas.
std::vector<Ink> inks_along(const Scene& scene, double y, int samples);

/// Those of the points where some of the marks show.
std::vector<int> samples_under(const Scene& scene, std::span<const Mark> marks, double y,
                               int samples);

/// The mean of `samples` × `samples` points in each pixel.
Image supersampled(const Scene& scene, const Palette& palette, int width, int height,
                   int samples = 16);

/// Between two pictures of one size, in levels of 255, over all channels.
struct Difference {
  double mean = 0;
  double root_mean_square = 0;
  int largest = 0;

  Difference(const Image& a, const Image& b);
};

}  // namespace batikroot::test
