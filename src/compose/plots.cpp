#include "compose/plots.hpp"

#include "grow/layout.hpp"

namespace batikroot::compose {

void cast_plot(Plot& plot) {
  grow::Bed& bed = plot.bed;
  if (bed.field) {
    try {
      grow::check_fixed_places(bed);
      grow::places_of(bed);
    } catch (const grow::NoPlace&) {
      bed.layout.type = grow::LayoutType::none;
      plot.barren = true;
    }
  }
  work_on(plot, [&] { plot.cast = cast_leading(bed, *plot.dress); });
  bed.stands = plot.cast.stands;
}

void grow_plots(Composition& composition) {
  const Quota& limits = composition.bed.limits;
  std::uint64_t segments = 0;
  for (Plot& plot : composition.plots) {
    work_on(plot, [&] { plot.plant = grow::grow_plant(*plot.growth, plot.bed); });
    if (!composition.is_divided()) return;
    segments += grow::count_segments(plot.plant.skeleton);
    if (segments > limits.segments) {
      throw LimitError(Limit::segments, limits,
                       "canvas.width and canvas.height, or the growth.iterations of the fields");
    }
    composition.bed.report(composition.share_done(plot));
  }
}

grow::Plant joined_plant(const Composition& composition) {
  grow::Plant joined;
  for (const Plot& plot : composition.plots) {
    const grow::Plant& plant = plot.plant;
    const Transform& place = plot.bed.field->place;
    const auto first = static_cast<std::int32_t>(joined.size());
    for (std::size_t i = 0; i < plant.size(); ++i) {
      const Node& node = plant.skeleton.nodes[i];
      const Point at = place(plant.at(i));
      joined.add({at.x, at.y, node.z, node.parent < 0 ? -1 : first + node.parent, node.state},
                 plant.traits[i]);
    }
    for (grow::Site site : plant.sites) {
      site.node += first;
      site.heading += heading_of(place.x);
      site.size *= plot.bed.field->scale;
      joined.sites.push_back(site);
    }
    joined.skeleton.three_dimensional |= plant.skeleton.three_dimensional;
  }
  return joined;
}

void work_on(const Plot& plot, const std::function<void()>& step) {
  try {
    step();
  } catch (const LimitError& error) {
    if (!plot.bed.field) throw;
    const char* const doubt =
        error.limit() == Limit::search ? " may be too small for what it holds" : "";
    throw LimitError("fields." + std::to_string(plot.bed.field->kind) + doubt + ": ", error);
  }
}

}  // namespace batikroot::compose
