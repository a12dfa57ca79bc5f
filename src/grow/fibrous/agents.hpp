// The paper's agents: each tip shoots, splits or dies.
#pragma once

#include <cstdint>
#include <vector>

#include "grow/fibrous/patch.hpp"

namespace batikroot::grow {

struct Tip {
  std::int32_t node = 0;
  /// Headings are never reduced modulo 360: blending one with the direction would swing it round.
  double heading = 0;
  double direction = 0;
  double curl_phase = 90;  ///< Degrees; its sine scales the curl.
  Random random{0};
  bool leads = false;
  int dormant = 0;  ///< Iterations that it still waits.
};

/// Lets the tips act for some iterations, the first `trunk` of which are plain shoots.
void run_agents(const Fibrous& model, Patch& patch, std::vector<Tip> tips, int iterations,
                int trunk);

/// The same for all of the model's iterations. It reports progress, and where it can it refuses too
/// many segments before it grows them.
void grow_stems(const Fibrous& model, const Bed& bed, Patch& patch, std::vector<Tip> tips);

}  // namespace batikroot::grow
