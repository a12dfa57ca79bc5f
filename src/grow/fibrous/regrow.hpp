#pragma once

#include "grow/fibrous/patch.hpp"

namespace batikroot::grow {

/// Sprouts side roots towards every place of the bed that is `model.regrow` from the nearest root
/// or flower, until none is left that a root can reach.
void regrow(const Fibrous& model, const Bed& bed, Patch& patch);

}  // namespace batikroot::grow
