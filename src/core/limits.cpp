#include "core/limits.hpp"

#include <string>

#include "batikroot/error.hpp"

namespace batikroot {
namespace {

[[noreturn]] void refuse(std::uint64_t limit, const std::string& things, std::string_view advice) {
  throw InputError("the design passes the limit of " + std::to_string(limit) + " " + things +
                   ": lower " + std::string(advice) + ", or raise --max-" + things);
}

}  // namespace

void refuse_segments(const Limits& limits, std::string_view advice) {
  refuse(limits.segments, "segments", advice);
}

void refuse_marks(const Limits& limits, std::string_view advice) {
  refuse(limits.marks, "marks", advice);
}

void refuse_symbols(const Limits& limits, std::string_view advice) {
  refuse(limits.symbols, "symbols", advice);
}

}  // namespace batikroot
