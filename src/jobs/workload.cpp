#include "jobs/workload.hpp"

#include <algorithm>

namespace batikroot::jobs {
namespace {

constexpr std::uint64_t whole_job = 1'000'000;
constexpr std::chrono::milliseconds quick_growth{250};

}  // namespace

void Workload::grow_to(double share) {
  if (!options_.progress || std::chrono::steady_clock::now() - start_ < quick_growth) return;
  grown_ = std::max(grown_, static_cast<std::uint64_t>(share * whole_job / 2));
  options_.progress(grown_, whole_job);
}

void Workload::advance(int rows) {
  rows_done_ += rows;
  if (!options_.progress) return;
  if (grown_ == 0) return options_.progress(rows_done_, total_rows_);
  options_.progress(grown_ + (whole_job - grown_) * rows_done_ / total_rows_, whole_job);
}

}  // namespace batikroot::jobs
