#include "batikroot/generate.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <utility>

#include "batikroot/error.hpp"
#include "core/number_text.hpp"
#include "core/output_file.hpp"
#include "grow/wheat/equations.hpp"
#include "jobs/doubts.hpp"
#include "jobs/drawing.hpp"
#include "jobs/forecast.hpp"
#include "jobs/formats.hpp"
#include "jobs/picture_size.hpp"
#include "jobs/pictures.hpp"
#include "jobs/separations.hpp"
#include "jobs/series.hpp"

namespace batikroot::jobs {
namespace {

namespace fs = std::filesystem;

/// One call of `generate`. All that can be refused is refused before any work is done.
class Generation {
 public:
  Generation(Drawing& drawing, const Outputs& outputs, const RunOptions& options)
      : drawing_(drawing), design_(drawing.design()), outputs_(outputs), workload_(options) {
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

  Generation(const Generation&) = delete;
  Generation& operator=(const Generation&) = delete;
  ~Generation() { drawing_.watch({}); }

  Report run() {
    drawing_.admit(composes_);
    drawing_.watch([this](double share) { workload_.grow_to(share); });
    describe();
    if (composes_) recipe_ = drawing_.recipe().to_json();
    std::vector<Separation> separations;
    if (!outputs_.separations.empty()) {
      separations = separations_of(drawing_.scene(), drawing_.palette());
    }
    const int frames = outputs_.frames.empty() ? 0 : outputs_.frame_count;
    workload_.expect_rows((separations.size() + frames + (draws_picture_ ? 1 : 0)) *
                          size_.height());

    write_files();
    for (const Separation& separation : separations) {
      write_png(outputs_.separations / separation.file_name,
                {drawing_.scene(), separation.palette, {}, size_}, true);
    }
    for (int frame = 1; frame <= frames; ++frame) write_frame(frame, frames);
    remove_leftovers(outputs_.separations, is_separation_name, report_.outputs);
    remove_leftovers(outputs_.frames, is_frame_name, report_.outputs);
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
    doubt_plots(design_, drawing_.composition(), report_.warnings);
    if (!composes_) return;
    report_.marks = drawing_.scene().marks.size();
    report_.scene_hash = hash_of(drawing_.scene());
    doubt_choices(drawing_.recipe().data(), drawing_.plant(), drawing_.scene(), report_.warnings);
    doubt_formats();
  }

  void doubt_formats() {
    if (design_.canvas.repeat == Repeat::none && (size_.columns > 1 || size_.rows > 1)) {
      report_.warnings.emplace_back("canvas.repeat is none, so the tiles will not join");
    }
    if (wants(Format::svg) && drawing_.effects().any()) {
      report_.warnings.emplace_back(
          "the SVG leaves out dye and weave, which are per-pixel effects");
    }
    const auto sets_quality = [](const preset::Choice& choice) {
      return choice.by_setting && choice.path == "output.quality";
    };
    if (!wants(Format::jpeg) &&
        std::ranges::any_of(drawing_.recipe().data().choices, sets_quality)) {
      report_.warnings.emplace_back("output.quality has no effect but on a JPEG: write a .jpg");
    }
    const double dpi = design_.output.dpi;
    if (wants(Format::jpeg)) doubt_density("JPEG", encode::jpeg_dpi(dpi));
    if (wants(Format::png)) doubt_density("PNG", encode::png_dpi(dpi));
  }

  void doubt_density(const std::string& format, double stored_dpi) {
    constexpr double unnoticed = 0.001;  // A share of the width.
    const double ratio = design_.output.dpi / stored_dpi;
    if (std::abs(ratio - 1) <= unnoticed) return;
    const double meant = tile_millimetres(design_).x / 10;
    report_.warnings.push_back("a " + format + " can hold only " + decimal_text(stored_dpi, 3) +
                               " dpi, so a tile will print " + decimal_text(meant * ratio, 2) +
                               " cm wide and not " + decimal_text(meant, 2) +
                               ": give a higher --dpi that is a whole number");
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
        default: write_text(drawing_, formats_[index], file);
      }
    }
    if (draws_picture_) {
      const raster::Cloth cloth(drawing_.scene(), drawing_.palette(), drawing_.effects(), size_);
      report_.pixel_hash = write_picture(cloth, pictures, workload_);
    }
    for (OutputFile& file : files) file.commit();
    report_.outputs = outputs_.files;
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
    const Scene scene = drawing_.scene_at(1.0 * frame / frames);
    // The last frame is the finished picture, so its hash is the one that stays.
    report_.pixel_hash =
        write_png(outputs_.frames / frame_name(frame, frames),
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
  jobs::Drawing drawing(recipe, limits);
  drawing.admit(false);
  return drawing.plant().skeleton;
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
