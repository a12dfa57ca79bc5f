// A preset that starts from a built-in one.
#pragma once

#include "preset/value.hpp"

namespace batikroot::preset {

/// If a preset or its settings name a "base", makes `root` that built-in, with the preset's own
/// keys as changes to it, and returns true. A `finished` preset is whole, so it takes no base.
bool start_from_base(Value& root, bool finished);

}  // namespace batikroot::preset
