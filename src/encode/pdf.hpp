#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "core/sink.hpp"
#include "encode/sheets.hpp"
#include "geometry/tiling.hpp"
#include "scene/scene.hpp"

namespace batikroot::encode {

struct PdfPlan {
  Tiling tiling;
  std::string title;
  std::string recipe;
  /// Without them, there is one page as large as the cloth.
  std::optional<Sheets> sheets;
  bool registration = false;  ///< Gives that one page a margin with marks.
  /// The separation ink that each ink prints with. Where the ground has none, all are sRGB.
  std::array<std::string, ink_count> spots;
};

void write_pdf(const Scene& scene, const Palette& palette, const PdfPlan& plan, Sink& file);

}  // namespace batikroot::encode
