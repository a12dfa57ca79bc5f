#pragma once

#include <string_view>

#include "core/sink.hpp"
#include "geometry/tiling.hpp"
#include "plot/route.hpp"
#include "scene/scene.hpp"

namespace batikroot::encode {

struct SvgPage {
  Tiling tiling;
  std::string_view title;
  std::string_view recipe;
};

/// The first tile holds the marks, in Inkscape layers. Any others are clones of it.
void write_svg(const Scene& scene, const Palette& palette, const SvgPage& page, Sink& file);

/// Plain lines in the order of drawing, in millimetres, with a layer for each pen.
void write_svg(const plot::Route& route, const SvgPage& page, Sink& file);

}  // namespace batikroot::encode
