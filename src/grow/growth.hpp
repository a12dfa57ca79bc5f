#pragma once

#include <cstdint>

#include "grow/fibrous.hpp"

namespace batikroot::grow {

enum class Model : std::uint8_t { fibrous };

/// The chosen model's parameters are the ones that count.
struct Growth {
  Model model = Model::fibrous;
  Fibrous fibrous;
};

Plant grow_plant(const Growth& growth, const Bed& bed);

}  // namespace batikroot::grow
