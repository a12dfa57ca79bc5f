// Runs the real `batikroot` as a user would: from a shell, in a folder of its own.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace support {

std::string contents_of(const std::filesystem::path& path);

/// One word for the shell.
std::string quoted(const std::string& text);

struct Outcome {
  int status = 0;  ///< 128 + N after signal N.
  std::string out;
  std::string err;
};

/// An empty folder that is removed at the end.
class Workplace {
 public:
  Workplace();
  Workplace(const Workplace&) = delete;
  Workplace& operator=(const Workplace&) = delete;
  ~Workplace();

  std::filesystem::path path(const std::string& name = "") const;
  std::string read(const std::string& name) const { return contents_of(path(name)); }
  void write(const std::string& name, const std::string& bytes) const;

  /// Every file below the folder, hidden ones too, in order.
  std::vector<std::string> files() const;

  /// Runs a script for `sh` here, with `batikroot` on its PATH.
  Outcome shell(const std::string& script) const;
  Outcome run(const std::string& arguments) const { return shell("batikroot " + arguments); }

 private:
  std::string root_;
};

}  // namespace support
