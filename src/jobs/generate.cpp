#include "batikroot/generate.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <utility>

#include "batikroot/error.hpp"
#include "core/text.hpp"
#include "encode/rsml.hpp"
#include "encode/skeleton_json.hpp"
#include "encode/svg.hpp"
#include "grow/wheat/equations.hpp"
#include "jobs/drawing.hpp"
#include "jobs/picture_size.hpp"
#include "jobs/pictures.hpp"
#include "jobs/separations.hpp"

namespace batikroot::jobs {
namespace {

namespace fs = std::filesystem;

enum class Format : std::uint8_t { png, jpeg, svg, rsml, skeleton };

constexpr std::array extensions{
    std::pair{".png", Format::png},   std::pair{".jpg", Format::jpeg},
    std::pair{".jpeg", Format::jpeg}, std::pair{".svg", Format::svg},
    std::pair{".rsml", Format::rsml}, std::pair{".json", Format::skeleton}};

Format format_of(const fs::path& path) {
  const std::string extension = lower_case(path.extension().string());
  std::string allowed;
  for (const auto& [name, format] : extensions) {
    if (extension == name) return format;
    allowed.append(name).append(", ");
  }
  std::error_code ignored;
  if (path == "-" || fs::is_other(path, ignored)) return Format::png;  // Such as /dev/null.
  throw InputError("cannot tell what to write to \"" + path.string() + "\": end the name in " +
                   allowed + "or give - for a PNG on standard output");
}

/// One call of `generate`. All that can be refused is refused before any work is done.
class Generation {
 public:
  Generation(Drawing& drawing, const Outputs& outputs, const RunOptions& options)
      : drawing_(drawing), design_(drawing.design()), outputs_(outputs), workload_{options} {
    for (const fs::path& path : outputs.files) {
      formats_.push_back(format_of(path));
      protect_sources(path);
    }
    if (!outputs.frames.empty() && outputs.frame_count < 1) {
      throw InputError("the number of frames is " + std::to_string(outputs.frame_count) +
                       ", but must be at least 1");
    }
    const bool in_folders = !outputs.separations.empty() || !outputs.frames.empty();
    draws_picture_ = wants(Format::png) || wants(Format::jpeg) || (formats_.empty() && !in_folders);
    const bool draws_pixels = draws_picture_ || in_folders;
    composes_ = draws_pixels || wants(Format::svg);
    size_ = picture_size(design_, wants(Format::jpeg) ? jpeg_limit
                                  : draws_pixels      ? png_limit
                                                      : no_pixel_limit);
  }

  Report run() {
    describe();
    if (composes_) recipe_ = drawing_.recipe().to_json();
    std::vector<Separation> separations;
    if (!outputs_.separations.empty()) {
      separations = separations_of(drawing_.scene(), drawing_.palette());
    }
    const int frames = outputs_.frames.empty() ? 0 : outputs_.frame_count;
    workload_.total_rows =
        (separations.size() + frames + (draws_picture_ ? 1 : 0)) * size_.height();

    write_files();
    for (const Separation& separation : separations) {
      write_png(outputs_.separations / separation.file_name,
                {drawing_.scene(), separation.palette, {}, size_}, true);
    }
    for (int frame = 1; frame <= frames; ++frame) write_frame(frame, frames);
    return std::move(report_);
  }

 private:
  bool wants(Format format) const { return std::ranges::find(formats_, format) != formats_.end(); }

  void protect_sources(const fs::path& path) const {
    for (const fs::path& source : drawing_.recipe().data().sources) {
      std::error_code missing;
      if (path == "-" || !fs::equivalent(path, source, missing)) continue;
      throw InputError("the output " + path.string() + " would replace " + source.string() +
                       ", which the preset was read from: choose another name");
    }
  }

  void describe() {
    const Skeleton& skeleton = drawing_.plant().skeleton;
    report_.width = size_.width();
    report_.height = size_.height();
    report_.segments = grow::count_segments(skeleton);
    report_.skeleton_hash = grow::hash_of(skeleton);
    if (design_.growth.model == grow::Model::wheat) {
      using grow::wheat::Origin;
      const grow::Wheat& wheat = design_.growth.wheat;
      report_.primary_roots = root_count(Origin::primary, wheat.time, wheat.moisture);
      report_.secondary_roots = root_count(Origin::secondary, wheat.time, wheat.moisture);
    }
    if (report_.segments == 0) {
      report_.warnings.emplace_back("nothing grew, so the picture is the ground alone");
    }
    if (!composes_) return;
    report_.marks = drawing_.scene().marks.size();
    report_.scene_hash = hash_of(drawing_.scene());
    if (design_.canvas.repeat == Repeat::none && (size_.columns > 1 || size_.rows > 1)) {
      report_.warnings.emplace_back("canvas.repeat is none, so the tiles will not join");
    }
    if (wants(Format::svg) && drawing_.effects().any()) {
      report_.warnings.emplace_back(
          "the SVG leaves out dye and weave, which are per-pixel effects");
    }
  }

  PictureFiles picture_settings(bool grey) const {
    return {
        .metadata = {design_.output.dpi, recipe_}, .quality = design_.output.quality, .grey = grey};
  }

  /// None replaces an old file until all are whole.
  void write_files() {
    std::deque<OutputFile> files;
    for (const fs::path& path : outputs_.files) files.emplace_back(path);
    PictureFiles pictures = picture_settings(!drawing_.in_color());
    for (std::size_t index = 0; index < files.size(); ++index) {
      OutputFile& file = files[index];
      switch (formats_[index]) {
        case Format::png: pictures.png.push_back(&file); break;
        case Format::jpeg: pictures.jpeg.push_back(&file); break;
        case Format::svg: write_svg(file); break;
        case Format::rsml:
          encode::write_rsml(drawing_.plant(), design_.dress.roots.taper, drawing_.recipe().name(),
                             file);
          break;
        case Format::skeleton: encode::write_skeleton_json(drawing_.plant().skeleton, file); break;
      }
    }
    if (draws_picture_) {
      const raster::Cloth cloth(drawing_.scene(), drawing_.palette(), drawing_.effects(), size_);
      report_.pixel_hash = write_picture(cloth, pictures, workload_);
    }
    for (OutputFile& file : files) file.commit();
    report_.outputs = outputs_.files;
  }

  void write_svg(OutputFile& file) {
    const std::string title = drawing_.recipe().name();
    encode::write_svg(drawing_.scene(), drawing_.palette(),
                      {tile_millimetres(design_), size_.columns, size_.rows, title, recipe_}, file);
  }

  /// Gives the hash of the pixels.
  std::string write_png(const fs::path& path, const raster::Cloth& cloth, bool grey) {
    protect_sources(path);
    OutputFile file(path);
    PictureFiles pictures = picture_settings(grey);
    pictures.png = {&file};
    std::string hash = write_picture(cloth, pictures, workload_);
    file.commit();
    report_.outputs.push_back(path);
    return hash;
  }

  void write_frame(int frame, int frames) {
    std::string number = std::to_string(frame);
    number.insert(0, std::max<std::size_t>(4, std::to_string(frames).size()) - number.size(), '0');
    const Scene scene = drawing_.scene_at(1.0 * frame / frames);
    // The last frame is the finished picture, so its hash is the one that stays.
    report_.pixel_hash =
        write_png(outputs_.frames / ("frame-" + number + ".png"),
                  {scene, drawing_.palette(), drawing_.effects(), size_}, !drawing_.in_color());
  }

  Drawing& drawing_;
  const preset::Design& design_;
  const Outputs& outputs_;
  Workload workload_;
  std::vector<Format> formats_;  ///< One for each of the files.
  bool draws_picture_ = false;
  bool composes_ = false;
  raster::Size size_;
  std::string recipe_;
  Report report_;
};

}  // namespace

Report generate(Drawing& drawing, const Outputs& outputs, const RunOptions& options) {
  return Generation(drawing, outputs, options).run();
}

}  // namespace batikroot::jobs

namespace batikroot {

Skeleton grow_skeleton(const Recipe& recipe, const Limits& limits) {
  const preset::Design& design = recipe.data().design;
  return grow::grow_plant(design.growth, preset::bed_of(design, limits)).skeleton;
}

Image render(const Recipe& recipe, const RunOptions& options) {
  jobs::Drawing drawing(recipe, options.limits);
  return jobs::render(drawing, options);
}

Report generate(const Recipe& recipe, const Outputs& outputs, const RunOptions& options) {
  jobs::Drawing drawing(recipe, options.limits);
  return jobs::generate(drawing, outputs, options);
}

}  // namespace batikroot
