#pragma once

#include <cmath>
#include <stdexcept>

#include "grow/lsystem/lsystem.hpp"

/// Within small limits. Throws `std::logic_error` unless the plant keeps its contract.
inline void grow_briefly(const batikroot::grow::LSystem& model) {
  using namespace batikroot;
  const grow::Bed bed{.layout{.type = grow::LayoutType::center},
                      .limits{{.segments = 2000, .marks = 8000, .symbols = 5000}}};
  grow::derive_text(model, bed);
  const grow::Plant plant = grow::grow_lsystem(model, bed);
  const Box canvas = bed.canvas.box().grown(1);
  for (std::int32_t i = 0; i < std::ssize(plant.traits); ++i) {
    const std::int32_t parent = plant.parent(i);
    const grow::Trait& trait = plant.traits[i];
    const bool sound = canvas.contains(plant.at(i)) && std::isfinite(plant.skeleton.nodes[i].z) &&
                       std::isfinite(trait.width + trait.birth) && parent < i &&
                       (parent < 0 || plant.traits[parent].birth <= trait.birth);
    if (!sound) throw std::logic_error("a node is out of place");
  }
  for (const grow::Site& site : plant.sites) {
    if (!std::isfinite(site.heading + site.size)) throw std::logic_error("a site is not finite");
  }
}
