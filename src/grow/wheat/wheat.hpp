// Yao Fang et al., "Construction and visualization of wheat roots model based on artificial life".
// Lengths are centimetres, and times run from 0 at sowing to 1 at ripeness.
#pragma once

#include "grow/bed.hpp"
#include "grow/plant.hpp"
#include "grow/vector3.hpp"

namespace batikroot::grow {

/// The constants of equations 4.3 to 4.6 for the primary or the secondary roots. The paper gives
/// no values; the defaults are not calibrated.
struct MainRoots {
  double depth_k = 0;
  double depth_a = 0;
  double depth_b = 0;
  double branching_a = 5;
  double branching_b = 1.4;
  double branching_c = -2;
  double lateral_a = 5;
  double lateral_b = 0;
  double lateral_c = 60;
  Interval angle;  ///< From the vertical, in degrees, where the roots leave the crown.
};

struct Wheat {
  double time = 0.7;
  double moisture = 0.6;
  MainRoots primary{.depth_k = 130, .depth_a = 20, .depth_b = 7, .angle{0, 50}};
  MainRoots secondary{.depth_k = 90, .depth_a = 40, .depth_b = 7, .angle{30, 85}};
  double element = 0.5;  ///< The paper's step d.
  double gravity = 0.02;
  double wander = 0.11;
  double pliancy = 3.5;
  double lateral_angle = 65;
  double roll = 137.5;
  double variation = 0;
  View view;
  double scale = 0;  ///< Canvas units for a centimetre. 0 fits the plant.
  double size = 300;
};

Plant grow_wheat(const Wheat& model, const Bed& bed);

}  // namespace batikroot::grow
