#pragma once

#include <cstdint>

#include "grow/fibrous.hpp"
#include "grow/lsystem/lsystem.hpp"
#include "grow/wheat/wheat.hpp"

namespace batikroot::grow {

enum class Model : std::uint8_t { fibrous, lsystem, wheat };

/// The chosen model's parameters are the ones that count.
struct Growth {
  Model model = Model::fibrous;
  Fibrous fibrous;
  LSystem lsystem;
  Wheat wheat;
};

Plant grow_plant(const Growth& growth, const Bed& bed);

}  // namespace batikroot::grow
