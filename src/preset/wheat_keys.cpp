#include "grow/wheat/equations.hpp"
#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

void describe_main_roots(Keys& keys, grow::MainRoots& roots) {
  keys.number({"depth_k", "k of the length `k / (1 + a·exp(-b·time))`, in cm."}, roots.depth_k,
              {0.1, 1000});
  keys.number({"depth_a", "a of that length."}, roots.depth_a, {0, 10'000});
  keys.number({"depth_b", "b of that length."}, roots.depth_b, {0, 100});
  keys.number({"branching_a", "A of the laterals for each cm, `A·time^B·exp(C·time)`."},
              roots.branching_a, {0, 100});
  keys.number({"branching_b", "B of that density."}, roots.branching_b, {0, 20});
  keys.number({"branching_c", "C of that density."}, roots.branching_c, {-50, 2});
  keys.number({"lateral_a",
               "A of `A + B·D + C·D²`. A lateral at the share D of its parent is that many times "
               "shorter than it."},
              roots.lateral_a, {1, 10'000});
  keys.number({"lateral_b", "B of that divisor."}, roots.lateral_b, {-10'000, 10'000});
  keys.number({"lateral_c", "C of that divisor."}, roots.lateral_c, {-10'000, 10'000});
  keys.require(grow::wheat::least_lateral_divisor(roots) >= 1,
               roots.lateral_b < 0 ? "lateral_b" : "lateral_c",
               "must keep A + B·D + C·D² at 1 or more for every D from 0 to 1");
  keys.interval({"angle", "Degrees from the vertical at which the roots set out."}, roots.angle,
                {0, 90});
}

}  // namespace

void describe_wheat(Keys& keys, grow::Wheat& model) {
  keys.number({"time", "Age of the plant, from sowing to ripeness."}, model.time, {0, 1});
  keys.number({"moisture", "Water in the soil. It sets the number of roots."}, model.moisture,
              {0, 1});
  keys.section({"primary", "Roots from the embryo. The defaults are not calibrated."},
               [&] { describe_main_roots(keys, model.primary); });
  keys.section({"secondary", "Roots from the tillering nodes. The defaults are not calibrated."},
               [&] { describe_main_roots(keys, model.secondary); });
  keys.number({"element", "Length of a segment, in cm."}, model.element, {0.01, 100});
  keys.number({"gravity", "The downward pull on a root's direction, for each cm."}, model.gravity,
              {0, 10});
  keys.number({"wander", "The largest random push on it over one cm."}, model.wander, {0, 10});
  keys.number({"pliancy", "How many times more both of these bend a lateral."}, model.pliancy,
              {0, 100});
  keys.number({"lateral_angle", "Degrees between a lateral and its parent."}, model.lateral_angle,
              {0, 180});
  keys.number({"roll", "Degrees around the parent from one lateral to the next."}, model.roll,
              {-360, 360});
  keys.number({"variation", "Largest share by which chance changes a lateral's length."},
              model.variation, {0, 1});
  keys.number({"scale", "Canvas units for each cm, to compare plants. 0 scales the plant to fit."},
              model.scale, {0, 1000});
  describe_placing(keys, model.size, model.view);
}

}  // namespace batikroot::preset
