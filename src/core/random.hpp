#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "core/contract.hpp"
#include "core/geometry.hpp"

namespace batikroot {

/// A SplitMix64 stream (Steele, Lea and Flood 2014). Give each purpose and each branch a `fork`
/// of its own, so that a draw added in one place moves nothing in another. Never make two draws
/// in one expression: compilers order them differently.
class Random {
 public:
  explicit constexpr Random(std::uint64_t seed) : state_(scramble(seed + step)) {}

  /// A new stream that depends on this one's state and on the key. Draws nothing.
  constexpr Random fork(std::uint64_t key) const { return Random(state_ ^ scramble(key - step)); }

  constexpr Random fork(std::string_view purpose) const {
    std::uint64_t key = 0;
    for (const char letter : purpose) key = scramble(key + static_cast<unsigned char>(letter));
    return fork(key);
  }

  constexpr std::uint64_t bits() { return scramble(state_ += step); }

  /// In [0, 1).
  constexpr double fraction() { return static_cast<double>(bits() >> 11U) * 0x1p-53; }
  constexpr double between(double min, double max) { return mix(min, max, fraction()); }
  constexpr double between(Interval range) { return between(range.min, range.max); }

  /// One of the whole numbers of a range, both ends included.
  constexpr int whole(Interval range) { return floor_to_int(between(range.min, range.max + 1)); }

  /// In [-reach, reach).
  constexpr double within(double reach) { return between(-reach, reach); }

  /// Never at 0, always at 1.
  constexpr bool chance(double probability) { return fraction() < probability; }
  constexpr double sign() { return chance(0.5) ? 1 : -1; }

  /// In [0, count).
  constexpr std::size_t index(std::size_t count) {
    BATIKROOT_EXPECTS(count > 0);
    return static_cast<std::size_t>(fraction() * static_cast<double>(count));
  }

 private:
  static constexpr std::uint64_t step = 0x9e3779b97f4a7c15;

  static constexpr std::uint64_t scramble(std::uint64_t z) {
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111eb;
    return z ^ (z >> 31U);
  }

  std::uint64_t state_;
};

}  // namespace batikroot
