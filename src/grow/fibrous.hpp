// P. D. Kusuma, "Fibrous root model in batik pattern generation", JATIT 95(14), 2017.
#pragma once

#include <cstdint>
#include <vector>

#include "grow/bed.hpp"
#include "grow/plant.hpp"

namespace batikroot::grow {

enum class Schedule : std::uint8_t {
  stepwise,  ///< The paper's Figure 4: a tip acts once in an iteration.
  cascade,   ///< Fits the paper's tables: one child of a split acts again at once.
};

struct Fibrous {
  int iterations = 20;
  double split_percent = 15;
  double die_percent = 5;
  double deviation = 50;
  double direction = 270;
  double direction_weight = 0.1;
  Interval length{10, 20};
  Schedule schedule = Schedule::stepwise;

  // The rest extends the paper's model, and does nothing by default.
  int trunk = 1;
  bool leaders = false;
  double split_angle = 0;
  double curl = 0;
  double curl_period = 0;
  double swerve = 180;
  std::vector<double> flower_room;
  double flower_gap = 0;
  double seed_room = 0;
  int prune = 0;
  double regrow = 0;
  int rotations = 1;
  bool mirror = false;
};

Plant grow_fibrous(const Fibrous& model, const Bed& bed);

}  // namespace batikroot::grow
