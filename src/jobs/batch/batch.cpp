#include "batikroot/batch.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "core/output_file.hpp"
#include "core/parallel.hpp"
#include "jobs/batch/earlier.hpp"
#include "jobs/batch/listing.hpp"
#include "jobs/batch/plan.hpp"
#include "jobs/batch/thumbnail.hpp"
#include "jobs/drawing.hpp"
#include "jobs/tally.hpp"

namespace batikroot {
namespace batch {
namespace {

namespace fs = std::filesystem;

constexpr int thumbnail_side = 280;
constexpr int most_named_alike = 3;

struct Result {
  Hashes hashes{};
  bool kept = false;
  std::vector<std::string> warnings;
  std::optional<Failure> failure;
};

Result bring_up_to_date(const Plan& plan, const Item& item, const RunOptions& options) {
  Result result{.failure = item.design.failure};
  if (result.failure) return result;
  if (const std::optional<Hashes> hashes = read_receipt(plan, item)) return {*hashes, true};
  result.failure = attempt([&] {
    jobs::Drawing drawing(item.design.recipe->with_seed(item.seed), options.limits);
    // First, since a skeleton's file may be within the limits where its picture is not.
    const Image thumbnail = drawing.thumbnail(thumbnail_side);
    Report report = jobs::generate(drawing, plan.outputs_of(item), options);
    result.hashes = hashes_of(report);
    result.warnings = std::move(report.warnings);
    write_thumbnail(plan, item, thumbnail, result.hashes);
  });
  return result;
}

/// What is known of the items so far.
class Ledger {
 public:
  explicit Ledger(const Plan& plan) : batch_(plan.batch()), outcomes_(plan.size()) {
    for (const Design& design : plan.designs()) {
      if (design.recipe) warn_once(design.recipe->warnings(), "");
    }
  }

  void record(std::size_t index, const Item& item, const Result& result) {
    outcomes_[index].hashes = result.hashes;
    warn_once(result.warnings, item.file + ": ");
    if (!result.failure) {
      ++(result.kept ? report.kept : report.made);
      return;
    }
    ++(result.failure->of_file ? report.unwritten : report.refused);
    outcomes_[index].error = &*messages_.insert(result.failure->message).first;
    const std::string& message = result.failure->message;
    // A full disk fails every item that is left. The reason ends the message.
    const int alike =
        result.failure->of_file ? ++reasons_[message.substr(message.rfind(':') + 1)] : 1;
    if (alike <= most_named_alike) notify(item.file + ": " + message);
    if (alike == most_named_alike + 1)
      notify("more items fail for the same reason, and are not named");
  }

  const std::vector<Outcome>& outcomes() const { return outcomes_; }

  BatchReport report;

 private:
  void notify(const std::string& message) const {
    if (batch_.notify) batch_.notify(message);
  }

  void warn_once(const std::vector<std::string>& warnings, const std::string& place) {
    for (const std::string& warning : warnings) {
      if (messages_.insert(warning).second) notify(("warning: " + place).append(warning));
    }
  }

  const Batch& batch_;
  std::vector<Outcome> outcomes_;
  std::set<std::string> messages_;
  std::map<std::string, int> reasons_;
};

void prepare_folder(const Plan& plan, const fs::path& manifest) {
  const fs::path& folder = plan.batch().folder;
  std::error_code error;
  for (const Design& design : plan.designs()) {
    if (fs::equivalent(design.source, manifest, error)) {
      throw InputError("the manifest would replace the preset " + design.source +
                       ": choose another --out-dir");
    }
  }
  fs::create_directories(folder, error);
  if (error) throw FileError("cannot make the folder " + folder.string() + ": " + error.message());
  // A folder that takes no file fails here, once, and not at every item.
  const OutputFile unwritten_manifest(manifest);
  const OutputFile unwritten_thumbnail(folder / thumbnail_of("first"));
  // A shard cannot tell a killed run's drafts from those of a shard that is still at work.
  if (plan.batch().shard.count > 0) return;
  remove_abandoned_drafts(folder);
  remove_abandoned_drafts((folder / thumbnail_of("")).parent_path());
}

}  // namespace
}  // namespace batch

BatchReport run_batch(const Batch& batch, const RunOptions& options) {
  if (batch.folder.empty()) throw InputError("--out-dir is empty; it must name a folder");
  const batch::Plan plan(batch, options.threads);
  batch::Ledger ledger(plan);
  ledger.report.manifest = batch.folder / plan.shard_name("manifest", ".json");
  ledger.report.page = batch.folder / plan.shard_name("index", ".html");
  batch::prepare_folder(plan, ledger.report.manifest);

  // Whole items keep every core busy, which the bands of one picture cannot. Spare threads help.
  const int threads = thread_count(options.threads);
  const auto items = static_cast<int>(std::max<std::size_t>(plan.size(), 1));
  const RunOptions each{options.limits, std::max(1, threads / items)};
  Tally tally(options, plan.size());
  parallel_for(plan.size(), threads, [&](std::size_t index, int /*worker*/) {
    const batch::Item item = plan.item(index);
    const batch::Result result = batch::bring_up_to_date(plan, item, each);
    tally.finish_one([&] { ledger.record(index, item, result); });
  });

  const batch::Manifest earlier =
      batch::keep_earlier_pins(plan, ledger.outcomes(), ledger.report.manifest);
  batch::write_manifest(plan, ledger.outcomes(), earlier, ledger.report.manifest);
  batch::write_page(plan, ledger.outcomes(), ledger.report.page);
  return ledger.report;
}

}  // namespace batikroot
