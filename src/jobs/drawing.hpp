#pragma once

#include <optional>

#include "batikroot/generate.hpp"
#include "preset/design.hpp"
#include "raster/cloth.hpp"

namespace batikroot::jobs {

/// The stages of one recipe. Each is worked out when first asked for, and then kept, so that
/// several outputs share it. Not for several threads at once.
class Drawing {
 public:
  Drawing(Recipe recipe, const Limits& limits);

  const Recipe& recipe() const { return recipe_; }
  const preset::Design& design() const { return recipe_.data().design; }
  const grow::Bed& bed() const { return bed_; }
  /// Refuses at once what `forecast` can tell will pass a limit. It passes what is already made.
  void admit(bool composes);

  /// `progress` is told now and then what share of growing and composing is done.
  void watch(std::function<void(double share)> progress) { progress_ = std::move(progress); }

  const grow::Plant& plant();
  const Scene& scene();

  /// After a share of the growth, from 0 to 1. Not kept.
  Scene scene_at(double age);

  /// The other styles are black on white, and have no effects.
  bool in_color() const { return design().output.style == compose::Style::batik; }
  Palette palette() const;
  raster::Effects effects() const;

  /// One tile, drawn on this thread, whose longer side is about `side` pixels.
  Image thumbnail(int side);

 private:
  /// The bed for a stage that is half of the work, and starts at `from`.
  grow::Bed watched_bed(double from) const;

  std::function<void(double share)> progress_;
  Recipe recipe_;
  grow::Bed bed_;
  std::optional<grow::Plant> plant_;
  std::optional<Scene> scene_;
};

/// As the public functions, but the drawing can be used again.
Image render(Drawing& drawing, const RunOptions& options);
Report generate(Drawing& drawing, const Outputs& outputs, const RunOptions& options);

}  // namespace batikroot::jobs
