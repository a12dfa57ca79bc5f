#include "jobs/study/csv.hpp"

#include <cmath>

#include "core/number_text.hpp"

namespace batikroot::study {

Csv& Csv::text(std::string_view cell) {
  const bool quoted = cell.find_first_of(",\"\r\n") != std::string_view::npos;
  if (quoted) table_ += '"';
  for (const char letter : cell) table_.append(letter == '"' ? 2 : 1, letter);
  table_ += quoted ? "\"," : ",";
  return *this;
}

Csv& Csv::number(std::optional<double> value) {
  if (!value || !std::isfinite(*value)) return text("");
  return text(std::abs(*value) < 1e15 ? decimal_text(*value, 4) : shortest_text(*value));
}

Csv& Csv::estimate(const std::optional<Estimate>& value) {
  if (!value) return text("").text("").text("");
  return number(value->mean).number(value->low).number(value->high);
}

}  // namespace batikroot::study
