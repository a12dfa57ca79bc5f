#pragma once

#include <string>
#include <vector>

#include "batikroot/generate.hpp"
#include "jobs/verify/difference.hpp"
#include "support/catch.hpp"
#include "support/draw.hpp"
#include "support/program.hpp"
#include "support/supersample.hpp"

namespace batikroot::test {

/// One rosette of the radial preset, on a canvas of 300 × 240.
inline Recipe small_recipe(std::vector<Setting> settings = {}) {
  settings.insert(settings.begin(),
                  {{"canvas.width", "300"}, {"canvas.height", "240"}, {"layout.groups", "1"}});
  return Recipe::load("radial", settings);
}

/// By stb_image, which shares no code with the writers.
inline Image decoded(const std::string& bytes) {
  const std::optional<Image> image = verification::decode_image(bytes);
  REQUIRE(image);
  return *image;
}

inline bool same(const Image& a, const Image& b) {
  return a.width == b.width && a.rgb == b.rgb;
}

}  // namespace batikroot::test
