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
  Composition composition = grown(preset::composition_of(design, {}));
  const grow::Bed& bed = composition.plots.front().bed;
  const grow::Plant& plant = composition.plots.front().plant;

  static Composition grown(Composition composition) {
    grow_plots(composition);
    return composition;
  }

  Scene scene(Style style = Style::batik) const { return compose_scene(composition, style); }

  Figure figure(std::size_t index = 0) const {
    const Plot& plot = composition.plots[index];
    Occupancy room(plot.bed);
    return arrange(plot.plant, plot.bed, *plot.dress, plot.cast, room);
  }
};
