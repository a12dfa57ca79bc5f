#pragma once

#include <cstdint>
#include <mutex>

#include "batikroot/generate.hpp"

namespace batikroot {

/// Counts the pieces of a job as threads finish them, and reports progress from one at a time.
class Tally {
 public:
  Tally(const RunOptions& options, std::uint64_t total) : options_(options), total_(total) {}

  /// `record` runs under the same lock.
  template <class Record>
  void finish_one(Record record) {
    const std::lock_guard lock(mutex_);
    record();
    if (options_.progress) options_.progress(++done_, total_);
  }

  void finish_one() {
    finish_one([] {});
  }

 private:
  const RunOptions& options_;
  std::uint64_t total_;
  std::uint64_t done_ = 0;
  std::mutex mutex_;
};

}  // namespace batikroot
