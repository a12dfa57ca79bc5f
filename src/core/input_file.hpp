#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace batikroot {

/// The first `limit` bytes of a file, a pipe, or standard input for "-". Throws `FileError`.
std::string read_start(const std::filesystem::path& path, std::size_t limit);

}  // namespace batikroot
