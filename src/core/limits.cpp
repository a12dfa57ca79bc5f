#include "core/limits.hpp"

#include <string>

namespace batikroot {
namespace {

std::string limit_message(Limit limit, const Limits& limits, std::string_view advice) {
  const auto passes = [&](std::uint64_t most, const std::string& things) {
    return "the design passes the limit of " + std::to_string(most) + " " + things + ": lower " +
           std::string(advice) + ", or raise --max-" + things;
  };
  switch (limit) {
    case Limit::segments: return passes(limits.segments, "segments");
    case Limit::marks: return passes(limits.marks, "marks");
    case Limit::symbols: return passes(limits.symbols, "symbols");
    case Limit::search: break;
  }
  return "the design is too large or too crowded to find room in within the limit on work: lower " +
         std::string(advice) + ", or raise --max-marks";
}

}  // namespace

LimitError::LimitError(Limit limit, const Limits& limits, std::string_view advice)
    : InputError(limit_message(limit, limits, advice)), limit_(limit) {}

}  // namespace batikroot
