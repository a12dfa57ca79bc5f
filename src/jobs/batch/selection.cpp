// Which seeds, and which part of the set.
#include <algorithm>

#include "batikroot/batch.hpp"
#include "batikroot/error.hpp"
#include "jobs/batch/manifest.hpp"
#include "jobs/lists.hpp"

namespace batikroot {

std::vector<std::uint64_t> parse_seeds(std::string_view text) {
  std::vector<std::uint64_t> seeds;
  for (const std::string_view entry : split_list(text)) {
    const RangeText range = split_range(entry).value_or(RangeText{entry, entry, "1"});
    const std::optional<std::uint64_t> first = parse_unsigned(range.first);
    const std::optional<std::uint64_t> last = parse_unsigned(range.last);
    const std::optional<std::uint64_t> step = parse_unsigned(range.step);
    if (!first || !last || !step || *last < *first || *step == 0) {
      throw InputError("--seeds: '" + std::string(entry) +
                       "' must be a whole number from 0 to 18446744073709551615, or a rising "
                       "range such as 1..100 or 0..1000:50");
    }
    const std::uint64_t steps = (*last - *first) / *step;
    if (steps >= batch::most_items - seeds.size()) {
      throw InputError("--seeds: '" + std::string(entry) + "' passes the limit of " +
                       std::to_string(batch::most_items) + " items");
    }
    for (std::uint64_t i = 0; i <= steps; ++i) seeds.push_back(*first + i * *step);
  }
  std::sort(seeds.begin(), seeds.end());
  seeds.erase(std::unique(seeds.begin(), seeds.end()), seeds.end());
  return seeds;
}

Shard Shard::parse(std::string_view text) {
  const std::size_t slash = text.find('/');
  const std::uint64_t index = parse_unsigned(text.substr(0, slash)).value_or(0);
  const std::uint64_t count =
      slash == std::string_view::npos ? 0 : parse_unsigned(text.substr(slash + 1)).value_or(0);
  if (index < 1 || index > count || count > batch::most_items) {
    throw InputError("--shard: '" + std::string(text) + "' must be I/N, with I from 1 to N");
  }
  return {static_cast<int>(index), static_cast<int>(count)};
}

}  // namespace batikroot
