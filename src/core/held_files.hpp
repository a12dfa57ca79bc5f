#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace batikroot {

/// Files in memory that stand in for the disk. A path is only ever a name to look up.
class HeldFiles {
 public:
  void add(const std::filesystem::path& path, std::string bytes) {
    files_[path.lexically_normal()] = std::move(bytes);
  }

  /// By the whole path, or else by its last part, as a browser gives no more. Null if none.
  const std::string* find(const std::filesystem::path& path) const {
    auto found = files_.find(path.lexically_normal());
    if (found == files_.end()) found = files_.find(path.filename());
    return found == files_.end() ? nullptr : &found->second;
  }

 private:
  std::map<std::filesystem::path, std::string> files_;
};

}  // namespace batikroot
