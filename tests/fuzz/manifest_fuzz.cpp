#include <filesystem>
#include <stdexcept>

#include "fuzz/fuzz.hpp"
#include "jobs/batch/manifest.hpp"

void fuzz_one(std::string_view bytes) {
  using namespace batikroot;
  const batch::Manifest manifest = batch::parse_manifest(bytes);
  for (const batch::Entry& entry : manifest.entries) {
    const std::filesystem::path file = entry.file;
    if (file.has_parent_path() || file == "..") throw std::logic_error("a path: " + entry.file);
    if (!entry.error.empty()) continue;
    if (entry.stages() == 0) throw std::logic_error("nothing would be compared");
    Recipe::parse(manifest.recipes.at(entry.design));
  }
}
