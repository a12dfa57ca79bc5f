#include "jobs/formats.hpp"

#include <array>
#include <utility>

#include "batikroot/error.hpp"
#include "core/contract.hpp"
#include "core/output_file.hpp"
#include "core/text.hpp"
#include "encode/rsml.hpp"
#include "encode/skeleton_json.hpp"
#include "encode/svg.hpp"
#include "jobs/picture_size.hpp"

namespace batikroot::jobs {
namespace {

namespace fs = std::filesystem;

constexpr std::array extensions{
    std::pair{".png", Format::png},   std::pair{".jpg", Format::jpeg},
    std::pair{".jpeg", Format::jpeg}, std::pair{".svg", Format::svg},
    std::pair{".rsml", Format::rsml}, std::pair{".json", Format::skeleton}};

}  // namespace

Format format_of(const fs::path& path) {
  const std::string extension = lower_case(path.extension().string());
  std::string allowed;
  for (const auto& [name, format] : extensions) {
    if (extension == name) return format;
    allowed.append(name).append(", ");
  }
  std::error_code ignored;
  if (stream_named(path) || fs::is_other(path, ignored)) return Format::png;  // Such as /dev/null.
  throw InputError("cannot tell what to write to \"" + path.string() + "\": end the name in " +
                   allowed + "or give - for a PNG on standard output");
}

void write_text(Drawing& drawing, Format format, Sink& sink) {
  BATIKROOT_EXPECTS(format != Format::png && format != Format::jpeg);
  const preset::Design& design = drawing.design();
  const std::string name = drawing.recipe().name();
  if (format == Format::svg) {
    const std::string recipe = drawing.recipe().to_json();
    encode::write_svg(
        drawing.scene(), drawing.palette(),
        {tile_millimetres(design), design.output.columns, design.output.rows, name, recipe}, sink);
  } else if (format == Format::rsml) {
    encode::write_rsml(drawing.plant(), design.dress.roots.taper, name, sink);
  } else {
    encode::write_skeleton_json(drawing.plant().skeleton, sink);
  }
}

}  // namespace batikroot::jobs
