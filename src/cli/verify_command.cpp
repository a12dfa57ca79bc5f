#include "batikroot/verify.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/shared_flags.hpp"

namespace batikroot::cli {
namespace {

namespace fs = std::filesystem;

/// Returns whether every item is the same.
bool show(const Verification& verification) {
  std::size_t same = 0;
  for (const VerifiedItem& item : verification.items) {
    if (item.verdict == Verdict::same) {
      ++same;
    } else {
      print(item.file + ": " + item.problem +
            (item.picture.empty() ? "" : "; see " + item.picture.string()) + "\n");
    }
  }
  print(verification.manifest.string() + ": " + std::to_string(same) + " of " +
        std::to_string(verification.items.size()) + " items match\n");
  return same == verification.items.size();
}

class VerifyCommand : public Command {
 public:
  void declare(Flags& flags) override {
    flags.command = "verify";
    flags.summary = "Regrow a batch from its manifest, and exit 1 if anything differs";
    flags.examples = {
        {"verify set/manifest.json", "Name each item that has changed"},
        {"verify set/manifest.json --junit report.xml", "Also report to a CI server"}};
    flags.add({.names = "manifest",
               .value = "FILE",
               .help = "One or more manifests that batch wrote",
               .required = true},
              manifests_);
    flags.add({"--junit", "FILE", "Write the results as JUnit XML"}, junit_);
    flags.add({"--diff-dir", "DIR",
               "Where pictures of differences go (default: differences, beside the manifest)"},
              differences_);
    add_run_flags(flags, options_);
  }

  Status run() override {
    std::vector<Verification> verifications;
    bool same = true;
    for (const std::string& manifest : manifests_) {
      Progress progress("verify");
      options_.progress = progress.callback();
      verifications.push_back(verify(manifest, folder_for(verifications.size()), options_));
      same = show(verifications.back()) && same;
    }
    if (!junit_.empty()) write_junit(verifications, junit_);
    return same ? Status::done : Status::different;
  }

 private:
  fs::path folder_for(std::size_t manifest) const {
    if (differences_.empty()) return fs::path(manifests_[manifest]).parent_path() / "differences";
    // Two sets may use the same names.
    return manifests_.size() == 1 ? differences_ : differences_ / std::to_string(manifest + 1);
  }

  std::vector<std::string> manifests_;
  fs::path junit_;
  fs::path differences_;
  RunOptions options_;
};

}  // namespace

std::unique_ptr<Command> verify_command() {
  return std::make_unique<VerifyCommand>();
}

}  // namespace batikroot::cli
