#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "batikroot/limits.hpp"
#include "batikroot/recipe.hpp"
#include "batikroot/skeleton.hpp"

namespace batikroot {

/// How to run a job. Nothing here changes a picture.
struct RunOptions {
  Limits limits;
  int threads = 0;  ///< 0 uses every core.
  /// Called as work is finished, from one thread at a time. It may throw to stop the job.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress;
};

/// Rows from the top, three bytes of sRGB for each pixel.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgb;
};

struct Outputs {
  /// The extension picks the format: png, jpg, jpeg, tif, tiff, svg, pdf, gcode, rsml, or json for
  /// the skeleton. "-" is PNG on standard output.
  std::vector<std::filesystem::path> files;
  std::filesystem::path separations;  ///< A folder for one mask per colour, or empty.
  std::filesystem::path frames;       ///< A folder for pictures of the growth, or empty.
  int frame_count = 30;
  std::filesystem::path wax{};  ///< A folder for one mask per dye bath and the steps, or empty.
};

/// What a pen does to draw a plot.
struct PlotSummary {
  std::uint64_t paths = 0;  ///< How often it is lowered.
  double drawn_mm = 0;
  double travel_mm = 0;  ///< While it is up.
  double seconds = 0;    ///< An estimate, from the `plotter` keys.
};

struct Report {
  int width = 0;  ///< In pixels, of all tiles together.
  int height = 0;
  std::uint64_t segments = 0;
  std::uint64_t marks = 0;
  /// Sixteen hexadecimal digits each; empty for a stage that the outputs did not need.
  std::string skeleton_hash;
  std::string scene_hash;
  std::string pixel_hash;
  std::optional<int> primary_roots;  ///< For wheat.
  std::optional<int> secondary_roots;
  std::vector<std::filesystem::path> outputs;
  std::vector<std::string> warnings;
  std::optional<PlotSummary> plot{};  ///< Where G-code or a plot's SVG was written.
};

Skeleton grow_skeleton(const Recipe& recipe, const Limits& limits = {});

/// The whole picture in memory.
Image render(const Recipe& recipe, const RunOptions& options = {});

/// Writes each output whole or not at all. With no outputs it still draws, for the hashes.
Report generate(const Recipe& recipe, const Outputs& outputs, const RunOptions& options = {});

}  // namespace batikroot
