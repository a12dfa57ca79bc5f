#include "preset/origin.hpp"

#include "batikroot/error.hpp"
#include "core/encoding.hpp"
#include "core/input_file.hpp"

namespace batikroot::preset {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_named_files = 100;

bool has_file(const Origin& origin, const fs::path& file) {
  std::error_code absent;
  return origin.held != nullptr ? origin.held->find(file) != nullptr
                                : fs::is_regular_file(file, absent);
}

}  // namespace

void refuse_oversize(std::string_view bytes, const std::string& subject) {
  if (bytes.size() <= max_file_size) return;
  throw InputError(subject + " passes the limit of " + std::to_string(max_file_size >> 20U) +
                   " MiB for a preset or a file that it names");
}

std::string read_named_file(const fs::path& file, const std::string& label) {
  std::string bytes = read_start(file, max_file_size + 1);
  refuse_oversize(bytes, label);
  return bytes;
}

std::string read_beside(const Origin& origin, const std::string& path, bool is_setting,
                        std::vector<fs::path>& sources) {
  const bool from_setting = origin.settings_name_files && is_setting;
  if (!from_setting && !origin.folder) {
    throw InputError("a stored recipe cannot name a file, but this one names " + excerpt(path));
  }
  fs::path file = fs::path(".") / path;
  if (origin.folder && !(from_setting && has_file(origin, file))) {
    file = fs::path(".") / *origin.folder / path;
  }
  const std::string shown = excerpt(file.lexically_normal().string(), 300);
  if (!has_file(origin, file)) throw InputError("there is no file " + shown);
  if (sources.size() > max_named_files) {
    throw InputError("it passes the limit of " + std::to_string(max_named_files) +
                     " files named in one preset");
  }
  sources.push_back(file);
  if (origin.held == nullptr) return read_named_file(file, shown);
  const std::string& bytes = *origin.held->find(file);
  refuse_oversize(bytes, shown);
  return bytes;
}

}  // namespace batikroot::preset
