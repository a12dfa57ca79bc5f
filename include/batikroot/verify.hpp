#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "batikroot/generate.hpp"

namespace batikroot {

enum class Verdict : std::uint8_t {
  same,
  skeleton,  ///< This and the next two: the first stage that differs.
  scene,
  pixels,
  failed,  ///< The batch did not make the item, or it cannot be made now.
};

struct VerifiedItem {
  std::string file;
  Verdict verdict = Verdict::same;
  std::string problem;            ///< Fit to show; empty when the same.
  std::filesystem::path picture;  ///< Expected, difference and actual, if one was written.
};

struct Verification {
  std::filesystem::path manifest;
  std::vector<VerifiedItem> items;
};

/// Regrows each item from the manifest alone. Where one differs and its old PNG or JPEG lies beside
/// the manifest, a picture of the difference goes into the folder `differences`, unless empty.
Verification verify(const std::filesystem::path& manifest,
                    const std::filesystem::path& differences = {}, const RunOptions& options = {});

/// One JUnit XML test suite for each manifest.
void write_junit(std::span<const Verification> verifications, const std::filesystem::path& file);

}  // namespace batikroot
