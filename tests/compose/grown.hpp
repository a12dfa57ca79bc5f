#pragma once

#include "batikroot/recipe.hpp"
#include "compose/arrange/arrange.hpp"
#include "preset/design.hpp"
#include "support/catch.hpp"

using namespace batikroot;
using namespace batikroot::compose;

/// A preset, grown and arranged.
struct Grown {
  Recipe recipe;
  const preset::Design& design = recipe.data().design;
  grow::Bed bed = preset::bed_of(design, {});
  grow::Plant plant = grow::grow_plant(design.growth, bed);

  Scene scene(Style style = Style::batik) const {
    return compose_scene(plant, bed, design.dress, style);
  }

  Figure figure() const {
    Occupancy room(bed);
    return arrange(plant, bed, design.dress, room);
  }
};
