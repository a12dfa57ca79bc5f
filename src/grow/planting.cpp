#include "grow/planting.hpp"

#include <algorithm>
#include <string>

#include "batikroot/error.hpp"

namespace batikroot::grow {
namespace {

constexpr double farthest_node = 1e6;  // In canvas units; a scene holds floats.
constexpr double widest_root = 200;
constexpr double largest_site = 1000;

/// Calls `visit(center, radius)` for discs that together cover the plant.
template <class Visit>
void for_each_disc(const Plant& plant, Visit visit) {
  for (std::size_t i = 0; i < plant.size(); ++i) visit(plant.at(i), plant.traits[i].width / 2.0);
  for (const Site& site : plant.sites) {
    const bool leaf = site.organ == Organ::leaf;
    const double radius = leaf ? site.size / 2 : site.size;
    visit(plant.at(site.node) + heading_vector(site.heading) * (leaf ? radius : site.offset),
          radius);
  }
}

double reach_from(Point center, const Plant& plant) {
  double reach = 0;
  for_each_disc(plant, [&](Point at, double radius) {
    reach = std::max(reach, distance(center, at) + radius);
  });
  return reach;
}

Box bounds_of(const Plant& plant) {
  Box bounds;
  for_each_disc(plant, [&](Point at, double radius) {
    bounds.include(at - Point{radius, radius});
    bounds.include(at + Point{radius, radius});
  });
  return bounds;
}

double depth_of(const Plant& plant) {
  double depth = 0;
  for (const Node& node : plant.skeleton.nodes) depth = std::max(depth, std::abs(node.z));
  return depth;
}

/// The largest scale at which the plant, with the middle of `bounds` in the middle, fits the bed.
double scale_to_fit(const Plant& plant, const Box& bounds, const Bed& bed) {
  const Box box = bed.planting_box();
  if (bed.container.shape == EnclosureShape::circle) {
    return box.width() / 2 / reach_from(bounds.center(), plant);
  }
  return std::min(box.width() / bounds.width(), box.height() / bounds.height());
}

/// Turns the plant that begins at `first_node` and `first_site` about the origin.
void assign_to_stem(Plant& plant, std::size_t first_node, std::size_t first_site, const Stem& stem,
                    double degrees) {
  const Point turn = heading_vector(degrees);
  for (std::size_t i = first_node; i < plant.size(); ++i) {
    Node& node = plant.skeleton.nodes[i];
    const Point at = turned(plant.at(i), turn);
    node.x = at.x;
    node.y = at.y;
    plant.traits[i].group = stem.group;
    if (node.parent >= 0 && plant.parent(node.parent) >= 0) {
      plant.skeleton.nodes[node.parent].state = NodeState::inner;
    }
  }
  for (std::size_t i = first_site; i < plant.sites.size(); ++i) plant.sites[i].heading += degrees;
}

/// Scales everything, and puts the origin of each group's plants at its place.
void move_to_places(Plant& plant, double scale, const std::vector<Point>& places) {
  for (std::size_t i = 0; i < plant.size(); ++i) {
    Node& node = plant.skeleton.nodes[i];
    Trait& trait = plant.traits[i];
    const Point at = places[trait.group] + plant.at(i) * scale;
    node = {at.x, at.y, node.z * scale, node.parent, node.state};
    trait.width = static_cast<float>(std::min(trait.width * scale, widest_root));
  }
  for (Site& site : plant.sites) {
    site.size = std::min(site.size * scale, largest_site);
    site.offset = std::min(site.offset * scale, largest_site);
  }
}

}  // namespace

// The single layout hangs its plants from the top edge, whichever way they were grown.
Planting::Planting(const Bed& bed, double heading)
    : bed_(bed),
      heading_(heading),
      stems_(place_stems(bed, bed.layout.type == LayoutType::single ? 270 : heading)) {}

Planted Planting::plant(const Sprout& sprout, std::size_t most_nodes, const Sizing& sizing) const {
  Plant plant;
  plant.skeleton.nodes.reserve(most_nodes);
  plant.traits.reserve(most_nodes);
  std::vector<Point> places;
  for (std::size_t number = 0; number < stems_.size(); ++number) {
    const Stem& stem = stems_[number];
    const std::size_t first_node = plant.size();
    const std::size_t first_site = plant.sites.size();
    sprout(plant, number);
    assign_to_stem(plant, first_node, first_site, stem, stem.direction - heading_);
    if (stem.group < places.size()) continue;
    places.resize(stem.group + 1, stem.at);
    if (plant.size() > first_node + 1 && stem.stand == nullptr) {
      plant.sites.push_back({Organ::seed, static_cast<std::int32_t>(first_node), stem.direction});
    }
  }
  if (plant.size() == 0) return {};

  const bool centered = bed_.layout.type == LayoutType::center;
  const Box bounds = bounds_of(plant);
  const double depth = depth_of(plant);
  const double reach = reach_from({}, plant);
  const double extent = std::max(reach, depth);
  double scale = sizing.scale;
  if (scale * extent > farthest_node) {
    throw InputError("the plant reaches over a million canvas units from its seed: lower " +
                     std::string(sizing.scale_key) + ", or set it to 0 to fit the plant");
  }
  if (scale == 0 && extent > 1e-100) {
    // A plant seen end-on has next to no size, and must not be blown up without bound.
    scale = std::min(centered ? scale_to_fit(plant, bounds, bed_) : sizing.size / reach,
                     farthest_node / extent);
  }
  if (centered) places.front() = bed_.planting_box().center() - bounds.center() * scale;
  move_to_places(plant, scale, places);
  plant.skeleton.three_dimensional = depth > 0;
  return {std::move(plant), scale};
}

}  // namespace batikroot::grow
