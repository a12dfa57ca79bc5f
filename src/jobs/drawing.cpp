#include "jobs/drawing.hpp"

#include <utility>

#include "jobs/forecast.hpp"
#include "jobs/picture_size.hpp"
#include "jobs/pictures.hpp"

namespace batikroot::jobs {
namespace {

Image render_at(Drawing& drawing, raster::Size size, const RunOptions& options) {
  Workload workload(options, static_cast<std::uint64_t>(size.height()));
  return draw_image({drawing.scene(), drawing.palette(), drawing.effects(), size}, workload);
}

}  // namespace

Drawing::Drawing(Recipe recipe, const Limits& limits)
    : recipe_(std::move(recipe)), limits_(limits) {}

void Drawing::watch_stage(compose::Composition& composition, std::optional<double> from) {
  std::function<void(double)> report;
  if (progress_ && from)
    report = [this, start = *from](double share) { progress_(start + share / 2); };
  composition.bed.progress = report;
  // A divided cloth reports plot by plot instead.
  if (!composition.is_divided()) composition.plots.front().bed.progress = report;
}

void Drawing::admit(bool composes) {
  if (!(composes ? scene_.has_value() : composition_.has_value())) {
    forecast(design(), limits_, composes);
  }
}

compose::Composition& Drawing::grown() {
  if (!composition_) {
    compose::Composition composition = preset::composition_of(design(), {limits_});
    watch_stage(composition, 0);
    compose::grow_plots(composition);
    composition_ = std::move(composition);
  }
  return *composition_;
}

const grow::Plant& Drawing::plant() {
  if (!grown().is_divided()) return grown().plots.front().plant;
  if (!joined_) joined_ = compose::joined_plant(grown());
  return *joined_;
}

const Scene& Drawing::scene() {
  if (!scene_) {
    watch_stage(grown(), 0.5);
    scene_ = compose::compose_scene(grown(), design().output.style);
  }
  return *scene_;
}

Scene Drawing::scene_at(double age) {
  watch_stage(grown(), std::nullopt);
  return compose::compose_scene(grown(), design().output.style, age);
}

Palette Drawing::palette() const {
  if (in_color()) return design().palette;
  Palette black_on_white;
  black_on_white[Ink::ground] = {255, 255, 255};
  return black_on_white;
}

raster::Effects Drawing::effects() const {
  if (!in_color()) return {};
  return {design().dye, design().weave, design().seed};
}

Image Drawing::thumbnail(int side) {
  admit(true);
  return render_at(*this, thumbnail_size(design().canvas, side), {.threads = 1});
}

Image render(Drawing& drawing, const RunOptions& options) {
  const raster::Size size = picture_size(drawing.design());
  drawing.admit(true);
  return render_at(drawing, size, options);
}

}  // namespace batikroot::jobs
