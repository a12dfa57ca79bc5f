// Runs the real `batikroot` as a user would: from a shell, in a folder of its own.
#pragma once

#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace support {

inline std::string contents_of(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

/// One word for the shell.
inline std::string quoted(const std::string& text) {
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

struct Outcome {
  int status = 0;  ///< 128 + N after signal N.
  std::string out;
  std::string err;
};

/// An empty folder that is removed at the end.
class Workplace {
 public:
  Workplace() : root_((std::filesystem::temp_directory_path() / "batikroot-XXXXXX").string()) {
    if (mkdtemp(root_.data()) == nullptr) throw std::runtime_error("cannot make " + root_);
    std::filesystem::create_directory(path());
  }
  Workplace(const Workplace&) = delete;
  Workplace& operator=(const Workplace&) = delete;
  ~Workplace() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
  }

  std::filesystem::path path(const std::string& name = "") const {
    return std::filesystem::path(root_) / "work" / name;
  }

  std::string read(const std::string& name) const { return contents_of(path(name)); }

  void write(const std::string& name, const std::string& bytes) const {
    std::filesystem::create_directories(path(name).parent_path());
    std::ofstream(path(name), std::ios::binary) << bytes;
  }

  /// Every file below the folder, hidden ones too, in order.
  std::vector<std::string> files() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(path())) {
      if (!entry.is_directory()) names.push_back(entry.path().lexically_relative(path()).string());
    }
    std::sort(names.begin(), names.end());
    return names;
  }

  /// Runs a script for `sh` here, with `batikroot` on its PATH.
  Outcome shell(const std::string& script) const {
    const std::string programs = std::filesystem::path(BATIKROOT_PROGRAM).parent_path().string();
    const std::string command = "cd " + support::quoted(path().string()) +
                                " && PATH=" + support::quoted(programs) + ":$PATH sh -c " +
                                support::quoted(script) + " </dev/null >../out 2>../err";
    const int status = std::system(command.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read("../out"),
            read("../err")};
  }

  Outcome run(const std::string& arguments) const { return shell("batikroot " + arguments); }

 private:
  std::string root_;
};

}  // namespace support
