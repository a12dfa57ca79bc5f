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
  file,  ///< The recipe still gives the pinned picture, but the file beside the manifest is not it.
};

struct VerifiedItem {
  std::string file;
  Verdict verdict = Verdict::same;
  std::string problem;            ///< Fit to show; empty when the same.
  std::filesystem::path picture;  ///< Expected, difference and actual, if one was written.
  bool absent = false;            ///< The item matches, but its file was not there to check.
};

struct Verification {
  std::filesystem::path manifest;
  std::vector<VerifiedItem> items;
};

/// The manifest of a set's folder, or else those of its shards. A file stands for itself.
std::vector<std::filesystem::path> manifests_in(const std::filesystem::path& place);

/// Regrows each item from the manifest alone, and checks its file if that lies beside the manifest.
/// For a PNG or JPEG that differs, a picture of the difference goes into `differences`, unless
/// empty.
Verification verify(const std::filesystem::path& manifest,
                    const std::filesystem::path& differences = {}, const RunOptions& options = {});

/// One JUnit XML test suite for each manifest.
void write_junit(std::span<const Verification> verifications, const std::filesystem::path& file);

}  // namespace batikroot
