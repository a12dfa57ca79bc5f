#pragma once

#include <cstdint>

namespace batikroot {

/// Work past one of these is refused with an `InputError`; a picture is never cut short.
struct Limits {
  std::uint64_t segments = 5'000'000;
  std::uint64_t marks = 20'000'000;
  std::uint64_t symbols = 50'000'000;  ///< In an L-system's string.
};

}  // namespace batikroot
