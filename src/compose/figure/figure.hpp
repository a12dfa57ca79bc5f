#pragma once

#include <array>
#include <vector>

#include "compose/figure/strand.hpp"
#include "compose/motif/ornament.hpp"

namespace batikroot::compose {

/// The plant with everything that it wears, arranged but not yet drawn.
struct Figure {
  std::vector<Strand> roots;
  std::vector<Strand> sprigs;  ///< Stalks, tendrils and hairs.
  std::vector<Ornament> leaves;
  std::vector<Ornament> flowers;
  std::vector<Ornament> seeds;

  auto all_strands() const { return std::array{&roots, &sprigs}; }
  auto all_ornaments() const { return std::array{&leaves, &flowers, &seeds}; }

  /// The figure after `age` of its growth, from 0 to 1: shorter, thinner, and still opening.
  Figure at_age(double age) const;
};

}  // namespace batikroot::compose
