#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "jobs/study/statistics.hpp"

namespace batikroot::study {

/// Builds a table cell by cell. What is missing or infinite leaves its cell empty.
class Csv {
 public:
  explicit Csv(std::string_view header) : table_(std::string(header) + '\n') {}

  Csv& text(std::string_view cell);
  Csv& number(std::optional<double> value);
  /// Three cells: mean, low and high.
  Csv& estimate(const std::optional<Estimate>& value);
  void end_row() { table_.back() = '\n'; }

  const std::string& table() const { return table_; }

 private:
  std::string table_;
};

}  // namespace batikroot::study
