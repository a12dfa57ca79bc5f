#include "core/input_file.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "batikroot/error.hpp"

namespace batikroot {

std::string read_start(const std::filesystem::path& path, std::size_t limit) {
  const auto close = [](std::FILE* file) {
    if (file != stdin) std::fclose(file);
  };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  std::string bytes;
  while (file && bytes.size() < limit && std::feof(file.get()) + std::ferror(file.get()) == 0) {
    const std::size_t held = bytes.size();
    bytes.resize(std::min(limit, 2 * held + 16'384));
    bytes.resize(held + std::fread(&bytes[held], 1, bytes.size() - held, file.get()));
  }
  if (!file || std::ferror(file.get()) != 0) {
    const std::string reason = std::generic_category().message(errno);
    throw FileError("cannot read " + path.string() + ": " + reason);
  }
  return bytes;
}

}  // namespace batikroot
