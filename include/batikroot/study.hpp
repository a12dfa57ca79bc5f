// Experiments on growth. Nothing is drawn but the plot.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "batikroot/generate.hpp"
#include "batikroot/variation.hpp"

namespace batikroot {

struct Sweep {
  std::string preset;  ///< As for `Recipe::load`.
  std::vector<Setting> settings;
  Variation variation;  ///< Of numbers.
  int stems = 500;      ///< Grown for each value.
};

struct StudyReport {
  std::string csv;
  std::size_t skipped = 0;  ///< Rows left unmeasured because they would pass the limits.
  std::vector<std::string> warnings;
};

/// Measures segments and shape at each value. `plot` is an SVG or PNG file to write, or empty.
StudyReport study_sweep(const Sweep& sweep, const std::filesystem::path& plot = {},
                        const RunOptions& options = {});

/// Reruns Tables 1 to 5 of Kusuma (2017) under both schedules, beside the published values.
StudyReport study_paper(std::uint64_t seed = 1, const std::filesystem::path& plot = {},
                        const RunOptions& options = {});

}  // namespace batikroot
