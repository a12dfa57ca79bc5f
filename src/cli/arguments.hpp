#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "cli/flags.hpp"

namespace batikroot::cli {

/// Hands each flag its values and returns the index of the command, or nothing if help or the
/// version was printed instead. Bad usage is an `InputError`.
std::optional<std::size_t> read_arguments(std::span<const Flags> commands, int argc, char** argv);

}  // namespace batikroot::cli
