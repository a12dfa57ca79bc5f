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
    : recipe_(std::move(recipe)), bed_(preset::bed_of(design(), limits)) {}

grow::Bed Drawing::watched_bed(double from) const {
  grow::Bed bed = bed_;
  if (progress_) bed.progress = [this, from](double share) { progress_(from + share / 2); };
  return bed;
}

void Drawing::admit(bool composes) {
  if (!(composes ? scene_.has_value() : plant_.has_value()))
    forecast(design(), bed_.limits, composes);
}

const grow::Plant& Drawing::plant() {
  if (!plant_) plant_ = grow::grow_plant(design().growth, watched_bed(0));
  return *plant_;
}

const Scene& Drawing::scene() {
  if (!scene_) {
    scene_ =
        compose::compose_scene(plant(), watched_bed(0.5), design().dress, design().output.style);
  }
  return *scene_;
}

Scene Drawing::scene_at(double age) {
  return compose::compose_scene(plant(), bed_, design().dress, design().output.style, age);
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
