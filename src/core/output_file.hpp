#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "core/sink.hpp"

namespace batikroot {

/// A file that takes its name only once it is whole, so that a full disk or a kill leaves the old
/// one as it was. Missing folders are made. A device, a pipe and an open stream are written in
/// place. Every failure is a `FileError`.
class OutputFile final : public Sink {
 public:
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Discards what was not committed.
  ~OutputFile() override;

  void write(std::string_view bytes) override;
  bool can_overwrite() const override { return !target_.empty(); }
  void overwrite(std::size_t offset, std::string_view bytes) override;
  void commit();

 private:
  void open_draft();
  [[noreturn]] void fail() const;

  std::filesystem::path path_;    ///< As given, for messages.
  std::filesystem::path target_;  ///< With links followed. Empty when writing in place.
  std::filesystem::path draft_;   ///< Empty while the draft has no name.
  int descriptor_ = -1;
  bool replaces_ = false;
};

/// The descriptor that "-", /dev/stdout, /dev/stderr or /dev/fd/N stands for.
std::optional<int> stream_named(const std::filesystem::path& path);

/// Writes a whole `OutputFile`.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Removes the hidden drafts that a kill can leave in `folder`: those whose process is not running
/// on this machine.
void remove_abandoned_drafts(const std::filesystem::path& folder);

}  // namespace batikroot
