#pragma once

#include <string>
#include <vector>

#include "grow/lsystem/grammar.hpp"

namespace batikroot::grow::lsystem {

/// Warnings about what another L-system program would read differently, or a slip that is legal.
/// Each begins with its key.
std::vector<std::string> doubts_about(const Grammar& grammar);

}  // namespace batikroot::grow::lsystem
