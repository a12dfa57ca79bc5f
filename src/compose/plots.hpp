// What a scene is composed from: the plots of a cloth, and the seams between them.
#pragma once

#include <functional>

#include "compose/arrange/leading.hpp"
#include "compose/divide/division.hpp"
#include "grow/growth.hpp"

namespace batikroot::compose {

/// One field with all that grows in it. A canvas that is not divided is one plot.
struct Plot {
  grow::Bed bed;
  const grow::Growth* growth = nullptr;
  const Dress* dress = nullptr;
  Inks inks = own_inks;
  Cast cast;
  bool barren = false;  ///< Its layout found no place to plant.
  grow::Plant plant;    ///< Empty until `grow_plots`.
};

/// It points into the design that it was made from.
struct Composition {
  grow::Bed bed;                 ///< Of the whole canvas.
  const Dress* dress = nullptr;  ///< For what all the plots share: the pen, borders and cracks.
  std::vector<Plot> plots;
  const Seam* seam = nullptr;  ///< Null unless the canvas is divided.
  std::vector<SeamLine> seams;
  Path junctions;

  bool is_divided() const { return seam != nullptr; }

  /// How far a stage has come when it has finished this plot.
  double share_done(const Plot& plot) const {
    return static_cast<double>(&plot - plots.data() + 1) / static_cast<double>(plots.size());
  }
};

/// Gives a plot its leading motifs, and its bed their room.
void cast_plot(Plot& plot);

/// The limit on segments holds for all of them together.
void grow_plots(Composition& composition);

/// The plants of a divided cloth as one, in the cloth's coordinates.
grow::Plant joined_plant(const Composition& composition);

/// Runs a step of the work on one plot. A limit that it passes is reported with the field's key.
void work_on(const Plot& plot, const std::function<void()>& step);

}  // namespace batikroot::compose
