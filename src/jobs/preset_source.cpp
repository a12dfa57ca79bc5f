#include "jobs/preset_source.hpp"

#include <filesystem>

namespace batikroot {

PresetSource::PresetSource(std::string source, std::vector<Setting> settings)
    : source_(std::move(source)), settings_(std::move(settings)) {
  std::error_code absent;
  if (source_ == "-" || std::filesystem::is_other(source_, absent)) {
    streamed_ = Recipe::load(source_, settings_);
  }
}

Recipe PresetSource::load(const std::vector<Setting>& varied) const {
  if (streamed_) return Recipe::parse(streamed_->to_json(), varied);
  std::vector<Setting> settings = settings_;
  settings.insert(settings.end(), varied.begin(), varied.end());
  return Recipe::load(source_, settings);
}

}  // namespace batikroot
