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
  std::vector<Strand> scrolls;  ///< Shoots that are drawn as the roots are.
  std::vector<Ornament> leading;

  auto all_strands() const { return std::array{&roots, &sprigs, &scrolls}; }
  auto all_ornaments() const { return std::array{&leaves, &flowers, &seeds, &leading}; }

  /// The figure after `age` of its growth, from 0 to 1: shorter, thinner, and still opening.
  Figure at_age(double age) const;
};

}  // namespace batikroot::compose
