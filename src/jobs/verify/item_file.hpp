// Whether the file of a set is still the picture that its manifest pins.
#pragma once

#include <filesystem>
#include <string>

#include "jobs/drawing.hpp"

namespace batikroot::verification {

/// What is wrong with the file, or nothing. Its content counts and not its bytes, which differ
/// between releases and CPUs, and after a lossless optimiser. `pixel_hash` is the drawing's own.
std::string fault_of_file(const std::filesystem::path& file, jobs::Drawing& drawing,
                          const std::string& pixel_hash, const RunOptions& options);

}  // namespace batikroot::verification
