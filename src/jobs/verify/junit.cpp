#include <algorithm>
#include <array>

#include "batikroot/error.hpp"
#include "batikroot/verify.hpp"
#include "core/encoding.hpp"
#include "core/markup.hpp"
#include "core/output_file.hpp"

namespace batikroot {
namespace {

/// In the order of `Verdict`.
constexpr std::array<std::string_view, 6> verdict_names{"same",   "skeleton", "scene",
                                                        "pixels", "failed",   "file"};

std::string attribute(std::string_view name, std::string_view value) {
  return " " + std::string(name) + "=\"" + escaped_markup(to_utf8(value)) + "\"";
}

std::string test_case(const VerifiedItem& item, const std::string& suite) {
  std::string xml = "    <testcase" + attribute("classname", suite) + attribute("name", item.file);
  if (item.verdict == Verdict::same) return xml + "/>\n";
  xml += ">\n      <failure" +
         attribute("type", verdict_names[static_cast<std::size_t>(item.verdict)]) +
         attribute("message", item.problem) + "/>\n";
  if (!item.picture.empty()) {
    // GitLab and Jenkins show a file that is named like this beside the failure.
    xml += "      <system-out>[[ATTACHMENT|" + escaped_markup(to_utf8(item.picture.string())) +
           "]]</system-out>\n";
  }
  return xml + "    </testcase>\n";
}

}  // namespace

void write_junit(std::span<const Verification> verifications, const std::filesystem::path& file) {
  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n";
  for (const auto& [manifest, items] : verifications) {
    if (std::error_code absent; std::filesystem::equivalent(manifest, file, absent)) {
      throw InputError("--junit would replace the manifest " + manifest.string());
    }
    const auto failures = std::count_if(items.begin(), items.end(), [](const VerifiedItem& item) {
      return item.verdict != Verdict::same;
    });
    xml += "  <testsuite" + attribute("name", manifest.string()) +
           attribute("tests", std::to_string(items.size())) +
           attribute("failures", std::to_string(failures)) + attribute("errors", "0") + ">\n";
    for (const VerifiedItem& item : items) xml += test_case(item, manifest.string());
    xml += "  </testsuite>\n";
  }
  write_file(file, xml + "</testsuites>\n");
}

}  // namespace batikroot
