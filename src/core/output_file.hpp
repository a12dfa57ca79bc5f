#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace batikroot {

/// A file that takes its name only once it is whole, so that a full disk or a kill leaves the old
/// one as it was. Missing folders are made. "-" is standard output; it, a device and a pipe are
/// written in place. Every failure is a `FileError`.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Discards what was not committed.
  ~OutputFile();

  /// Not buffered: write large pieces.
  void write(std::string_view bytes);
  /// Writes and empties `buffer` if it has grown large enough to be worth it.
  void drain(std::string& buffer);
  void commit();

 private:
  void open_draft();
  [[noreturn]] void fail() const;

  std::filesystem::path path_;    ///< As given, for messages.
  std::filesystem::path target_;  ///< With links followed. Empty when writing in place.
  std::filesystem::path draft_;   ///< Empty while the draft has no name.
  int descriptor_ = -1;
};

/// Writes a whole `OutputFile`.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Removes the hidden drafts that a kill can leave in `folder`: those whose process is not running
/// on this machine.
void remove_abandoned_drafts(const std::filesystem::path& folder);

}  // namespace batikroot
