#include "jobs/workshop/prints.hpp"

#include "batikroot/error.hpp"
#include "encode/pdf.hpp"
#include "encode/tiff.hpp"
#include "jobs/picture_size.hpp"
#include "jobs/pictures.hpp"
#include "jobs/workshop/separations.hpp"

namespace batikroot::jobs {
namespace {

constexpr std::size_t most_sheets = 1000;

std::optional<encode::Sheets> sheets_of(const preset::Design& design) {
  const Point cloth = tiling_of(design).millimetres();
  switch (design.output.paper) {
    case preset::Paper::a4: return encode::Sheets(cloth, {210, 297});
    case preset::Paper::a3: return encode::Sheets(cloth, {297, 420});
    case preset::Paper::letter: return encode::Sheets(cloth, {215.9, 279.4});
    case preset::Paper::none: break;
  }
  return std::nullopt;
}

}  // namespace

void admit_pdf(const preset::Design& design) {
  admit_true_size(design, "PDF");
  const std::optional<encode::Sheets> sheets = sheets_of(design);
  if (!sheets || sheets->count() <= most_sheets) return;
  throw InputError("the cloth would take " + std::to_string(sheets->count()) +
                   " sheets, past the limit of " + std::to_string(most_sheets) +
                   ": lower --width or --tiles, or take larger --paper");
}

void write_pdf(Drawing& drawing, Sink& file, Workload& /*workload*/) {
  const preset::Design& design = drawing.design();
  encode::PdfPlan plan{.tiling = tiling_of(design),
                       .title = drawing.recipe().name() + ", seed " + std::to_string(design.seed),
                       .recipe = drawing.recipe_json(),
                       .sheets = sheets_of(design),
                       .registration = design.output.registration};
  if (design.output.spot) {
    for (const Separation& separation : separations_of(drawing.scene(), drawing.palette())) {
      for (const Ink ink : separation.inks)
        plan.spots[static_cast<std::size_t>(ink)] = separation.name;
    }
  }
  encode::write_pdf(drawing.scene(), drawing.palette(), plan, file);
}

void write_tiff(Drawing& drawing, Sink& file, Workload& workload) {
  std::vector<Color> colors;
  Palette indices;
  for (const Separation& separation : separations_of(drawing.scene(), drawing.palette())) {
    const auto index = static_cast<std::uint8_t>(colors.size());
    for (const Ink ink : separation.inks) indices[ink] = {index, index, index};
    colors.push_back(separation.color);
  }
  const auto open = [&](const encode::PictureHead& head, Sink& sink) {
    return encode::tiff_writer(head, colors, sink);
  };
  const preset::Design& design = drawing.design();
  write_picture(raster::picture_of(drawing.scene(), indices, {.hard_edges = true},
                                   picture_size(design, tiff_limit)),
                {.metadata = {design.output.dpi, drawing.recipe_json()}, .grey = true},
                {{open, file}}, workload);
}

}  // namespace batikroot::jobs
