#include "plot/route.hpp"

#include "core/limits.hpp"
#include "plot/join.hpp"
#include "plot/tour.hpp"

namespace batikroot::plot {
namespace {

/// A simplified line may stray by the smaller of these.
constexpr double stray_millimetres = 0.05;
constexpr double stray_in_widths = 0.15;

/// Round ends that are less than a line's width apart already touch.
constexpr double gap_in_widths = 0.8;

constexpr double seconds_to_lift_and_lower = 0.3;

void admit_tiles(const Scene& traced, const Tiling& tiling, const Limits& limits) {
  // Ordering a line takes the time and memory of several points.
  const std::uint64_t each = traced.vertices.size() + 4 * traced.marks.size();
  if (each * tiling.columns * tiling.rows <= std::min<std::uint64_t>(limits.marks, UINT32_MAX))
    return;
  throw LimitError(Limit::marks, limits,
                   "--tiles or density (each point of a plot counts as a mark)");
}

/// The lines of one tile, cut at its edges.
std::vector<Path> paths_of(const Scene& traced, Role role) {
  std::vector<Path> paths;
  Path path;
  for (const Mark& mark : traced.marks) {
    if (mark.role != role) continue;
    path.clear();
    for (const Vertex vertex : traced.vertices_of(mark)) path.push_back(place_of(vertex));
    std::ranges::move(stretches_within(path, traced.canvas.box()), std::back_inserter(paths));
  }
  return paths;
}

}  // namespace

Route route_of(const Scene& traced, const Tiling& tiling, const Limits& limits) {
  admit_tiles(traced, tiling, limits);
  const double scale = tiling.tile_millimetres.x / traced.canvas.width;
  Route route{tiling.millimetres()};
  for (const Layer& layer : traced.layers) {
    const Mark& first = traced.marks[layer.first_mark];
    const double width = 2 * scale * traced.vertices[first.first].radius;
    const std::vector<Path> of_a_tile = paths_of(traced, first.role);
    std::vector<Path> paths;
    for_each_tile(traced.canvas, tiling, [&](const Tile& tile) {
      const Transform place = Transform::scaling(scale) * tile.place();
      for (const Path& path : of_a_tile) {
        std::ranges::move(stretches_within(mapped(path, place), {{}, route.size}),
                          std::back_inserter(paths));
      }
    });
    paths = joined(std::move(paths), gap_in_widths * width);
    for (Path& path : paths) {
      path = simplified(path, std::min(stray_millimetres, stray_in_widths * width));
    }
    route.passes.push_back({first.role, width, in_short_order(std::move(paths), route.home())});
  }
  return route;
}

PlotSummary summary_of(const Route& route, const Plotter& plotter) {
  PlotSummary summary;
  for (const Pass& pass : route.passes) {
    Point pen = route.home();
    for (const Path& path : pass.paths) {
      summary.travel_mm += distance(pen, path.front());
      summary.drawn_mm += length_of(path);
      pen = path.back();
    }
    summary.travel_mm += distance(pen, route.home());
    summary.paths += pass.paths.size();
  }
  summary.seconds =
      60 * (summary.drawn_mm / plotter.feed + summary.travel_mm / plotter.travel) +
      static_cast<double>(summary.paths) * (seconds_to_lift_and_lower + 2 * plotter.dwell);
  return summary;
}

}  // namespace batikroot::plot
