#include "studio/zip.hpp"

#include <algorithm>

#include "encode/bytes.hpp"
#include "encode/deflate.hpp"

namespace batikroot::studio {
namespace {

constexpr std::size_t zip_version = 20;
constexpr std::size_t names_are_utf8 = 1U << 11U;
constexpr std::size_t first_of_1980 = 1U << 5U | 1U;

std::string little_endian(std::size_t value, int size) {
  std::string bytes = encode::big_endian(value, size);
  std::ranges::reverse(bytes);
  return bytes;
}

std::string zeros(std::size_t count) {
  std::string bytes;
  bytes.resize(count);
  return bytes;
}

/// What a file's own header and its entry in the directory share.
std::string entry_fields(const File& file) {
  const std::string size = little_endian(file.bytes.size(), 4);
  return little_endian(zip_version, 2) + little_endian(names_are_utf8, 2) +
         zeros(4) +  // Stored, and at midnight.
         little_endian(first_of_1980, 2) + little_endian(encode::crc32_of(file.bytes), 4) + size +
         size + little_endian(file.name.size(), 2) + zeros(2);
}

}  // namespace

std::string zip_of(const std::vector<File>& files) {
  std::string archive;
  std::string directory;
  for (const File& file : files) {
    const std::string fields = entry_fields(file);
    directory.append("PK\1\2").append(little_endian(zip_version, 2)).append(fields);
    directory.append(zeros(10));  // No comment and no attributes.
    directory.append(little_endian(archive.size(), 4)).append(file.name);
    archive.append("PK\3\4").append(fields).append(file.name).append(file.bytes);
  }
  const std::string count = little_endian(files.size(), 2);
  const std::string end = "PK\5\6" + zeros(4) + count + count + little_endian(directory.size(), 4) +
                          little_endian(archive.size(), 4) + zeros(2);
  return archive.append(directory).append(end);
}

}  // namespace batikroot::studio
