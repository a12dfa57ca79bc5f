// The growth restricted model of Yao et al., section IV.
#pragma once

#include <cstdint>

#include "grow/wheat/wheat.hpp"

namespace batikroot::grow::wheat {

enum class Origin : std::uint8_t {
  primary,    ///< From the embryo.
  secondary,  ///< From the tillering nodes.
};

inline const MainRoots& constants_of(const Wheat& model, Origin origin) {
  return origin == Origin::primary ? model.primary : model.secondary;
}

/// Equations 4.1 and 4.2.
int root_count(Origin origin, double time, double moisture);

/// The time at which those equations first count the root of this number, from 0.
double emergence(Origin origin, int number, double moisture);

/// Equation 4.3, read as the logistic curve.
double main_length(const MainRoots& roots, double time);

/// Equation 4.4, read as laterals for each centimetre.
double branching(Origin origin, const MainRoots& roots, double time);

/// Equations 4.5 and 4.6: what its parent's length is divided by, for a lateral that stands at the
/// share `depth` of it.
double lateral_divisor(const MainRoots& roots, double depth);
double least_lateral_divisor(const MainRoots& roots);

/// Equations 4.7 and 4.8: the share of a main root, from its base, that bears no laterals.
double branch_free_share(Origin origin, double time);

}  // namespace batikroot::grow::wheat
