#include "jobs/study/expectation.hpp"

#include <algorithm>

namespace batikroot::study {

bool stems_grow_freely(const preset::Design& design) {
  const grow::Fibrous& model = design.growth.fibrous;
  const grow::Bed bed = preset::bed_of(design, {});
  return design.growth.model == grow::Model::fibrous && bed.spacing == 0 && !bed.has_walls() &&
         model.prune == 0 && model.rotations == 1 && !model.mirror && !model.leaders;
}

double expected_segments(const grow::Fibrous& model) {
  const double split = model.split_percent / 100;
  const double survive = 1 - model.die_percent / 100;
  const bool cascade = model.schedule == grow::Schedule::cascade;
  // What one tip adds in one iteration, and how many living tips it leaves.
  const double added = cascade ? (1 + split) / (1 - split) : 1 + split;
  const double offspring = cascade ? survive / (1 - split) : 2 * split + (1 - split) * survive;

  double segments = std::min(model.trunk, model.iterations);
  double tips = 1;
  for (int iteration = model.trunk; iteration < model.iterations; ++iteration) {
    segments += added * tips;
    tips *= offspring;
  }
  return segments;
}

}  // namespace batikroot::study
