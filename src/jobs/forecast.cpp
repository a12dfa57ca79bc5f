#include "jobs/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace batikroot::jobs {
namespace {

using grow::LayoutType;

/// What a swatch aims at: about a tenth of a second's work, and enough to even out chance.
constexpr double swatch_area = 1.5e6;
constexpr double swatch_stems = 1000;
constexpr double fewest_swatch_places = 12;

/// A larger swatch would add too much to the time of a design that is within the limits.
constexpr double largest_share = 0.1;

/// Of the field, where the walls let roots grow.
double open_area(const grow::Bed& bed) {
  constexpr int samples = 32;
  const Box field = bed.field();
  int open = 0;
  for (int row = 0; row < samples; ++row) {
    for (int column = 0; column < samples; ++column) {
      const Point step{field.width() * (column + 0.5), field.height() * (row + 0.5)};
      if (bed.depth(field.min + step * (1.0 / samples)) > 0) ++open;
    }
  }
  return field.width() * field.height() * open / (samples * samples);
}

/// Whether regrowth covers the canvas, however few the plants are.
bool covers_canvas(const preset::Design& design) {
  const grow::Fibrous& model = design.growth.fibrous;
  return design.growth.model == grow::Model::fibrous && design.spacing > 0 && model.regrow > 0 &&
         model.rotations == 1 && !model.mirror;
}

bool spreads_places(const grow::Layout& layout) {
  return layout.type == LayoutType::radial || layout.type == LayoutType::scatter ||
         layout.type == LayoutType::random;
}

/// A few cells of the search for room, whose cost depends on their size.
double shortest_side(const preset::Design& design) {
  return std::max(120.0, 4 * (1.5 * design.spacing + design.growth.fibrous.length.max));
}

/// Chance and the swatch's own edges may add this much to its work.
double allowance_of(const Swatch& swatch) {
  return 1.2 + 100 / swatch.design.canvas.width;
}

/// The swatch repeats, so it is too crowded to stand for plants that leave a canvas that does not.
bool stays_on(const Canvas& canvas, const grow::Plant& plant) {
  Box bounds;
  for (std::size_t node = 0; node < plant.size(); ++node) bounds.include(plant.at(node));
  return canvas.wraps() || (bounds.width() < canvas.width && bounds.height() < canvas.height);
}

std::string keys_that_size(const preset::Design& design) {
  const std::string places = design.layout.type == LayoutType::radial
                                 ? "layout.groups or layout.stems"
                                 : "layout.count or layout.tuft";
  const bool large = design.canvas.width * design.canvas.height > swatch_area / largest_share;
  if (large && covers_canvas(design)) return "canvas.width and canvas.height";
  return places + (large ? ", canvas.width and canvas.height" : "") + ", or growth.iterations";
}

}  // namespace

std::optional<Swatch> swatch_of(const preset::Design& design) {
  const auto places = static_cast<double>(design.layout.places());
  const double stems = places * design.layout.stems_each();
  const double canvas_area = design.canvas.width * design.canvas.height;
  const bool covers = covers_canvas(design);
  const bool spreads = spreads_places(design.layout);
  if (std::min(swatch_area / canvas_area, swatch_stems / stems) > largest_share)
    return std::nullopt;
  if (!covers && !spreads) return std::nullopt;

  const double area = open_area(preset::bed_of(design, {}));
  const double by_stems =
      spreads ? std::max(swatch_stems / stems, fewest_swatch_places / places) : 1;
  const double share = std::max(covers ? std::min(swatch_area / area, by_stems) : by_stems,
                                shortest_side(design) * shortest_side(design) / area);
  if (share > largest_share) return std::nullopt;

  Swatch swatch{design, share};
  preset::Design& small = swatch.design;
  const double side = std::sqrt(share * area);
  small.canvas = {side, side, Repeat::straight};
  small.layout.type = spreads ? design.layout.type : LayoutType::center;
  small.layout.count = small.layout.groups = std::max(1, floor_to_int(share * places));
  small.layout.margin = 0;
  small.container = {};
  small.obstacles.clear();
  small.dress.borders.clear();
  return swatch;
}

void forecast(const preset::Design& design, const Limits& limits, bool composes) {
  if (composes) {
    compose::admit_dress(preset::bed_of(design, limits), design.dress, design.output.style);
  }
  const std::optional<Swatch> swatch = swatch_of(design);
  if (!swatch) return;

  const double share = swatch->share * allowance_of(*swatch);
  const auto part_of = [&](std::uint64_t limit) {
    return static_cast<std::uint64_t>(static_cast<double>(limit) * share);
  };
  grow::Bed bed = preset::bed_of(swatch->design, limits);
  bed.limits = {{part_of(limits.segments), part_of(limits.marks), limits.symbols}, share};
  try {
    const grow::Plant plant = grow::grow_plant(design.growth, bed);
    if (!composes || !stays_on(design.canvas, plant)) return;
    compose::compose_scene(plant, bed, swatch->design.dress, design.output.style);
  } catch (const LimitError& error) {
    if (error.limit() == Limit::symbols) throw;
    throw LimitError(error.limit(), limits, keys_that_size(design));
  } catch (const InputError&) {
    return;  // The design itself will give the fault, in its own terms.
  }
}

}  // namespace batikroot::jobs
