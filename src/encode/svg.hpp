#pragma once

#include <string_view>

#include "core/sink.hpp"
#include "scene/scene.hpp"

namespace batikroot::encode {

struct SvgPage {
  Point tile_millimetres;
  int columns = 1;
  int rows = 1;
  std::string_view title;
  std::string_view recipe;
};

/// The first tile holds the marks, in Inkscape layers. Any others are clones of it.
void write_svg(const Scene& scene, const Palette& palette, const SvgPage& page, Sink& file);

}  // namespace batikroot::encode
