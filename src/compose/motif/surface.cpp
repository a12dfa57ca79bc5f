#include "compose/motif/surface.hpp"

#include <utility>

namespace batikroot::compose {
namespace {

/// Enough rows for a form of this length to bend smoothly.
int rows_for(double length) {
  return round_to_int(std::clamp(length / 3, 8.0, 2000.0));
}

}  // namespace

Mesh mesh_along(std::span<const Knot> spine, double fold) {
  Path points;
  points.reserve(3 * spine.size());
  const Ribbon ribbon(spine);
  for (const Ribbon::Rib& rib : ribbon.ribs()) {
    points.insert(points.end(),
                  {rib.across(rib.half * (fold - 1)), rib.at, rib.across(rib.half * (fold + 1))});
  }
  return {std::move(points), 3};
}

Surface surface_of(const Ribbon& ribbon) {
  const int rows = rows_for(ribbon.length());
  std::vector<Knot> spine;
  for (int row = 0; row <= rows; ++row) {
    const Ribbon::Rib rib = ribbon.rib(ribbon.length() * row / rows);
    spine.push_back({rib.at, rib.half});
  }
  const std::size_t tip = ribbon.ribs().size();
  return {{{ribbon.outline()}}, mesh_along(spine), tip * 3 / 5, tip + tip * 2 / 5};
}

Ribbon ribbon_of(const Surface& surface) {
  const Mesh& mesh = surface.mesh;
  const int rows = rows_for(mesh.length());
  std::vector<Knot> spine;
  for (int row = 0; row <= rows; ++row) {
    const double u = static_cast<double>(row) / rows;
    spine.push_back({mesh.at(u, 0), distance(mesh.at(u, -1), mesh.at(u, 1)) / 2});
  }
  return Ribbon(spine);
}

}  // namespace batikroot::compose
