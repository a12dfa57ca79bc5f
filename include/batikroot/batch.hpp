#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "batikroot/generate.hpp"
#include "batikroot/variation.hpp"

namespace batikroot {

/// From numbers and ranges, as in `1..100,250,1000..2000:50`. Sorted, and each seed once.
std::vector<std::uint64_t> parse_seeds(std::string_view text);

/// One of `count` even parts of a set, numbered from 1.
struct Shard {
  int index = 1;
  int count = 0;  ///< 0 is the whole set.

  /// From `2/8`.
  static Shard parse(std::string_view text);
};

/// Every preset, with every combination of the variations' values, on every seed.
struct Batch {
  std::vector<std::string> presets;  ///< As for `Recipe::load`.
  std::vector<Setting> settings;
  std::vector<Variation> variations;
  std::vector<std::uint64_t> seeds;  ///< Empty keeps each preset's own.
  std::filesystem::path folder;
  std::string format = "png";
  /// May hold {design}, {preset}, {seed}, {index} and any varied {KEY}. {seed:4} pads with zeros.
  std::string name = "{design}-{seed}";
  Shard shard;
  /// Told of warnings and failed items as they occur, from one thread at a time.
  std::function<void(const std::string& message)> notify;
  /// As in `Outputs`, but each item gets a folder inside these, named as its file is.
  std::filesystem::path separations{};
  std::filesystem::path wax{};
};

struct BatchReport {
  std::size_t made = 0;
  std::size_t kept = 0;       ///< Already there, whole and up to date.
  std::size_t refused = 0;    ///< Failed with an `InputError`.
  std::size_t unwritten = 0;  ///< Failed with a `FileError`.
  std::filesystem::path manifest;
  std::filesystem::path page;
};

/// Makes what the folder lacks, then writes the manifest and the contact sheet. An item that fails
/// does not stop the rest.
BatchReport run_batch(const Batch& batch, const RunOptions& options = {});

}  // namespace batikroot
