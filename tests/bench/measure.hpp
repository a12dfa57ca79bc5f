#pragma once

#include <functional>
#include <string>
#include <vector>

namespace batikroot::bench {

using Command = std::vector<std::string>;
using Work = std::function<void()>;

/// Starts the program with no shell, and waits. Throws if it fails.
void run(const Command& command);

/// The most memory that the program held at once.
double peak_mebibytes(const Command& command);

/// The median wall time of each work, in seconds. They take turns, so that a busy spell of the
/// machine falls on all alike.
std::vector<double> race(int rounds, const std::vector<Work>& works);

/// The CPU, the cores, the system and the compiler.
std::string describe_machine();

}  // namespace batikroot::bench
