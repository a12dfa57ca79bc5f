// Completion scripts for the shells.
#pragma once

#include <span>
#include <string>

#include "cli/flags.hpp"

namespace batikroot::cli {

std::string bash_completion(std::span<const Flags> commands);
std::string zsh_completion(std::span<const Flags> commands);
std::string fish_completion(std::span<const Flags> commands);

}  // namespace batikroot::cli
