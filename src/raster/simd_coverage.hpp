// coverage.hpp on many pixels at once. Highway includes this once for each instruction set.
#if defined(BATIKROOT_SIMD_COVERAGE) == defined(HWY_TARGET_TOGGLE)
#ifdef BATIKROOT_SIMD_COVERAGE
#undef BATIKROOT_SIMD_COVERAGE
#else
#define BATIKROOT_SIMD_COVERAGE
#endif

#include <hwy/highway.h>

#include "raster/coverage.hpp"

HWY_BEFORE_NAMESPACE();
namespace batikroot::raster::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline constexpr int block = 16;  ///< Pixels: four rows of four.
alignas(64) inline constexpr float lane_x[block] = {0.5, 1.5, 2.5, 3.5, 0.5, 1.5, 2.5, 3.5,
                                                    0.5, 1.5, 2.5, 3.5, 0.5, 1.5, 2.5, 3.5};
alignas(64) inline constexpr float lane_y[block] = {0.5, 0.5, 0.5, 0.5, 1.5, 1.5, 1.5, 1.5,
                                                    2.5, 2.5, 2.5, 2.5, 3.5, 3.5, 3.5, 3.5};

inline constexpr hn::CappedTag<float, block> floats;
inline constexpr hn::CappedTag<std::int32_t, block> ints;
inline constexpr hn::CappedTag<std::uint32_t, block> words;
inline constexpr int lanes = static_cast<int>(hn::MaxLanes(floats));
using Floats = hn::Vec<decltype(floats)>;
using Ints = hn::Vec<decltype(ints)>;

HWY_INLINE Floats all(float value) {
  return hn::Set(floats, value);
}

HWY_INLINE Floats swept(const Profile& profile, Floats offset) {
  const Floats inside = hn::Clamp(offset, all(-profile.reach), all(profile.reach));
  const Floats corner = inside - hn::Clamp(inside, all(-profile.even), all(profile.even));
  return inside - corner * hn::Abs(corner) * all(profile.bend);
}

/// The same, in fewer steps, for an offset that is not negative.
HWY_INLINE Floats swept_forward(const Profile& profile, Floats offset) {
  const Floats inside = hn::Min(offset, all(profile.reach));
  const Floats corner = inside - hn::Min(inside, all(profile.even));
  return inside - corner * corner * all(profile.bend);
}

HWY_INLINE Ints whole(Floats value) {
  return hn::BitCast(ints, value + all(rounder)) - hn::BitCast(ints, all(rounder));
}

HWY_INLINE Ints coverage(const Capsule& part, Floats pixel_x, Floats pixel_y) {
  const Floats x = pixel_x - all(part.x);
  const Floats y = pixel_y - all(part.y);
  const Floats along = x * all(part.along_x) + y * all(part.along_y);
  const Floats across = hn::Abs(y * all(part.along_x) - x * all(part.along_y));
  const Floats nearest = hn::Clamp(along + across * all(part.lean), all(part.start), all(part.end));
  const Floats beyond = along - nearest;
  const Floats distance = hn::Sqrt(beyond * beyond + across * across);
  const Floats half = all(part.radius) + nearest * all(part.taper);
  const Floats area =
      swept(part.profile, half - distance) + swept_forward(part.profile, half + distance);
  return whole(area * all(part.profile.steepness * whole_pixel));
}

HWY_INLINE Ints coverage(const Ribbon& part, Floats pixel_x, Floats pixel_y) {
  const Profile& profile = part.profile;
  const Floats x = pixel_x - all(part.x);
  const Floats y = pixel_y - all(part.y);
  const Floats along = x * all(part.along_x) + y * all(part.along_y);
  const Floats across = y * all(part.along_x) - x * all(part.along_y);
  const Floats half =
      all(part.radius) + hn::Clamp(along, all(part.start), all(part.end)) * all(part.taper);
  const Floats width = swept(profile, half - across) + swept(profile, half + across);
  const Floats length =
      swept(profile, along - all(part.start)) + swept(profile, all(part.end) - along);
  return whole(width * length * all(profile.steepness * profile.steepness * whole_pixel));
}

/// The height from the edge's left end at which it passes `offset` from the middle of the row.
HWY_INLINE Floats height_at(const Edge& part, Floats pixel_y, float offset) {
  const Floats middle = (pixel_y - all(part.y)) * all(part.downward);
  return hn::Clamp(middle + all(offset), all(0), all(part.height));
}

HWY_INLINE Ints coverage(const Edge& part, Floats pixel_x, Floats pixel_y) {
  const Floats row_in = height_at(part, pixel_y, -0.5F);
  const Floats row_out = height_at(part, pixel_y, 0.5F);
  const Floats right = (pixel_x - all(part.x)) + all(0.5F);
  const Floats in = hn::Clamp((right - all(1)) * all(part.rise), row_in, row_out);
  const Floats out = hn::Clamp(right * all(part.rise), row_in, row_out);
  const Floats area = (in - row_in) + (out - in) * (right - (in + out) * all(part.half_run));
  return whole(area * all(part.weight));
}

/// What `coverage` comes to for every pixel that lies wholly to the right of the edge.
HWY_INLINE Ints coverage_far_right(const Edge& part, Floats pixel_y) {
  return whole((height_at(part, pixel_y, 0.5F) - height_at(part, pixel_y, -0.5F)) *
               all(part.weight));
}

constexpr std::uint32_t packed(Color color) {
  return color.red | color.green << 8U | color.blue << 16U;
}

/// `blended` on `packed` pixels: red and blue in one product, and green in another.
HWY_INLINE void blend(std::uint32_t* pixels, Ints coverage, std::uint32_t color, bool hard_edges) {
  const Ints share = hn::Min(hn::Abs(coverage), hn::Set(ints, whole_pixel));
  auto opacity = hn::BitCast(words, hn::ShiftRight<8>(share + hn::Set(ints, 128)));
  if (hard_edges) opacity = (opacity + hn::Set(words, 128)) & hn::Set(words, 256);
  const auto under = hn::Load(words, pixels);
  const auto mix = [&](std::uint32_t channels) HWY_ATTR {
    const auto mask = hn::Set(words, channels);
    const auto old = under & mask;
    const auto change = (hn::Set(words, color & channels) - old) * opacity;
    return (old + hn::ShiftRight<8>(change + hn::Set(words, channels & 0x808080U))) & mask;
  };
  hn::Store(mix(0xff00ffU) | mix(0x00ff00U), words, pixels);
}

/// Writes one row of `packed` pixels, four from each block, as RGB.
HWY_INLINE void unpack_row(const std::uint32_t* from, int width, std::uint8_t* to) {
  std::ptrdiff_t x = 0;
#if HWY_TARGET != HWY_SCALAR
  const hn::Full128<std::uint8_t> bytes;
  alignas(16) static constexpr std::uint8_t order[16] = {0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14};
  for (; x + 6 <= width; x += 4, to += 12) {  // Each store runs four bytes over.
    const auto four = hn::Load(bytes, reinterpret_cast<const std::uint8_t*>(from + 4 * x));
    hn::StoreU(hn::TableLookupBytes(four, hn::Load(bytes, order)), bytes, to);
  }
#endif
  for (; x < width; ++x) {
    const std::uint32_t pixel = from[block * (x / 4) + x % 4];
    for (const unsigned shift : {0U, 8U, 16U}) *to++ = static_cast<std::uint8_t>(pixel >> shift);
  }
}

}  // namespace batikroot::raster::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
