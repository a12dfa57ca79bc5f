// The fast path. It works on blocks of 4×4 pixels, which fit thin marks better than rows do. A
// mark's coverage is gathered in one array of blocks and then blended into another.
//
// Highway compiles this file once for each instruction set. Only its headers are used: loading its
// library takes several milliseconds, which is a large share of a whole run.
#include <algorithm>
#include <array>
#include <cstring>
#include <memory>

#include "raster/painter.hpp"

#ifndef HWY_DISABLED_TARGETS
#define HWY_IS_DEBUG_BUILD 0  // Its assertions are in the library.
#define HWY_COMPILE_ALL_ATTAINABLE
// Vectors of no fixed size cannot be members of a struct, and SSSE3 would add nothing.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "raster/simd_painter.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "raster/simd_coverage.hpp"

HWY_BEFORE_NAMESPACE();
namespace batikroot::raster::HWY_NAMESPACE {
namespace {

/// Inclusive.
struct Range {
  int first = 1 << 30;
  int last = -1;

  void include(Range other) {
    first = std::min(first, other.first);
    last = std::max(last, other.last);
  }
};

/// The blocks, from 0 to `last`, that hold a pixel whose centre is between `min` and `max`.
HWY_INLINE Range blocks_between(float min, float max, float last) {
  return {static_cast<int>(clamped((min + 0.5F) * 0.25F, 0, last)),
          static_cast<int>(clamped((max - 0.5F) * 0.25F, 0, last))};
}

constexpr std::uint32_t packed(Color color) {
  return color.red | color.green << 8U | color.blue << 16U;
}

/// `blended`, for red and blue in one product and green in another.
HWY_INLINE void blend(std::uint32_t* pixels, Ints coverage, std::uint32_t color) {
  const auto opacity =
      hn::BitCast(words, hn::ShiftRight<8>(hn::Min(hn::Abs(coverage), hn::Set(ints, whole_pixel)) +
                                           hn::Set(ints, 128)));
  const auto under = hn::Load(words, pixels);
  const auto mix = [&](std::uint32_t channels) HWY_ATTR {
    const auto mask = hn::Set(words, channels);
    const auto old = under & mask;
    const auto change = (hn::Set(words, color & channels) - old) * opacity;
    return (old + hn::ShiftRight<8>(change + hn::Set(words, channels & 0x808080U))) & mask;
  };
  hn::Store(mix(0xff00ffU) | mix(0x00ff00U), words, pixels);
}

/// Some rows of a tile, as blocks.
class Strip {
 public:
  Strip(const Sheet& sheet, Band band, Scratch& scratch)
      : sheet_(sheet),
        band_(band),
        columns_((sheet.width() + 3) / 4),
        rows_((band.rows + 3) / 4),
        stride_(std::size_t{block} * (columns_ + 1)),
        top_(static_cast<float>(band.top)) {
    // The first half holds coverage, and is all 0 between marks.
    const std::size_t needed = 2 * (stride_ * rows_ + block);
    if (scratch.size() < needed) scratch.assign(needed, 0);
    coverage_ = reinterpret_cast<std::int32_t*>(aligned(scratch.data()));
    pixels_ = aligned(scratch.data() + scratch.size() / 2);
  }

  void paint(const Palette& palette) {
    std::fill_n(pixels_, stride_ * rows_, packed(palette[Ink::ground]));
    const Piece* previous = nullptr;
    for (const Piece& piece : sheet_.shelf_of(band_.top)) {
      if (piece.bottom < band_.top || piece.top >= band_.top + band_.rows) continue;
      if (previous != nullptr && previous->mark != piece.mark) finish_mark(*previous, palette);
      cover(piece);
      previous = &piece;
    }
    if (previous != nullptr) finish_mark(*previous, palette);
    write_rows();
  }

 private:
  static std::uint32_t* aligned(std::uint32_t* memory) {
    return memory +
           (block - reinterpret_cast<std::uintptr_t>(memory) / sizeof *memory % block) % block;
  }

  void cover(const Piece& piece) {
    const Mark& mark = sheet_.scene().marks[piece.mark];
    const std::span<const Vertex> vertices = sheet_.scene().vertices_of(mark);
    switch (piece.method) {
      case Method::disc:
        return cover(piece, mark, [](Vertex at, Vertex, std::size_t) { return disc_at(at); });
      case Method::speck:
        return cover(piece, mark, [](Vertex at, Vertex, std::size_t) { return speck_at(at); });
      case Method::capsules:
        return cover(piece, mark, [&](Vertex from, Vertex to, std::size_t part) {
          return capsule_between(from, to, caps_of(vertices, part));
        });
      case Method::ribbons:
        return cover(piece, mark, [&](Vertex from, Vertex to, std::size_t part) {
          return ribbon_between(from, to, caps_of(vertices, part));
        });
      case Method::edges:
        return cover(piece, mark,
                     [](Vertex from, Vertex to, std::size_t) { return edge_between(from, to); });
    }
  }

  template <class Make>
  HWY_INLINE void cover(const Piece& piece, const Mark& mark, Make make) {
    using Part = decltype(make({}, {}, 0));
    const std::span<const Vertex> vertices = sheet_.scene().vertices_of(mark);
    const Scale scale = sheet_.scale();
    const auto last_column = static_cast<float>(columns_ - 1);
    const auto last_row = static_cast<float>(rows_ - 1);
    struct Placed {
      Part part;
      Range columns, rows;
    };
    Placed placed[Piece::most_parts];
    int count = 0;
    for (std::uint32_t part = piece.first_part; part < piece.first_part + piece.parts; ++part) {
      const Vertex from = scale(vertices[part]);
      const Vertex to = scale(vertices[end_of_part(mark, part)]);
      const float reach = std::max(from.radius, to.radius) + Part::margin;
      const float top = std::min(from.y, to.y) - reach - top_;
      const float bottom = std::max(from.y, to.y) + reach - top_;
      if (bottom < 0 || top > 4 * last_row + 4) continue;
      placed[count++] = {make(from, to, part),
                         blocks_between(std::min(from.x, to.x) - reach,
                                        std::max(from.x, to.x) + reach, last_column),
                         blocks_between(top, bottom, last_row)};
    }
    for (int i = 0; i < count; ++i) {
      const auto& [part, columns, rows] = placed[i];
      touched_columns_.include(columns);
      touched_rows_.include(rows);
      for (int row = rows.first; row <= rows.last; ++row) cover_row(part, row, columns);
    }
  }

  template <class Part>
  HWY_INLINE void cover_row(const Part& part, int row, Range columns) {
    for (int lane = 0; lane < block; lane += lanes) {
      const Floats y = hn::Load(floats, &lane_y[lane]) + all(top_ + static_cast<float>(4 * row));
      Floats x = hn::Load(floats, &lane_x[lane]) + all(static_cast<float>(4 * columns.first));
      std::int32_t* sum = coverage_ + stride_ * row + block * columns.first + lane;
      Ints before = hn::Zero(ints);
      for (int column = columns.first; column <= columns.last; ++column) {
        const Ints covered = coverage(part, x, y);
        const Ints old = hn::Load(ints, sum);
        if constexpr (std::is_same_v<Part, Capsule>) {
          hn::Store(hn::Max(old, covered), ints, sum);
        } else {
          hn::Store(old + covered - before, ints, sum);
        }
        if constexpr (std::is_same_v<Part, Edge>) before = covered;
        x = x + all(4);
        sum += block;
      }
      if constexpr (std::is_same_v<Part, Edge>) {
        hn::Store(hn::Load(ints, sum) + coverage_far_right(part, y) - before, ints, sum);
      }
    }
  }

  void finish_mark(const Piece& piece, const Palette& palette) {
    const std::uint32_t color = packed(palette[sheet_.scene().marks[piece.mark].ink]);
    if (piece.method == Method::edges) {
      ++touched_columns_.last;
      blend_touched<true>(color);
    } else {
      blend_touched<false>(color);
    }
    touched_columns_ = touched_rows_ = {};
  }

  /// Edges leave only the change in coverage from one block to the next.
  template <bool AsChanges>
  HWY_INLINE void blend_touched(std::uint32_t color) {
    const Range columns = touched_columns_;
    const Range rows = touched_rows_;
    for (int row = rows.first; row <= rows.last; ++row) {
      for (int lane = 0; lane < block; lane += lanes) {
        std::int32_t* const sums = coverage_ + stride_ * row + lane;
        std::uint32_t* const pixels = pixels_ + stride_ * row + lane;
        Ints covered = hn::Zero(ints);
        for (int at = block * columns.first; at <= block * columns.last; at += block) {
          covered = AsChanges ? covered + hn::Load(ints, sums + at) : hn::Load(ints, sums + at);
          hn::Store(hn::Zero(ints), ints, sums + at);
          blend(pixels + at, covered, color);
        }
      }
    }
  }

  void write_rows() const {
    const int width = sheet_.width();
    for (int y = 0; y < band_.rows; ++y) {
      const std::uint32_t* const from = pixels_ + stride_ * (y / 4) + 4 * (y % 4);
      std::uint8_t* to = band_.rgb + std::size_t{3} * width * y;
      int x = 0;
#if HWY_TARGET != HWY_SCALAR
      const hn::Full128<std::uint8_t> bytes;
      alignas(16) static constexpr std::uint8_t without_padding[16] = {0, 1, 2,  4,  5,  6,
                                                                       8, 9, 10, 12, 13, 14};
      for (; x + 6 <= width; x += 4, to += 12) {  // Each store runs four bytes over.
        const auto four = hn::Load(bytes, reinterpret_cast<const std::uint8_t*>(from + 4 * x));
        hn::StoreU(hn::TableLookupBytes(four, hn::Load(bytes, without_padding)), bytes, to);
      }
#endif
      for (; x < width; ++x) {
        const std::uint32_t pixel = from[block * (x / 4) + x % 4];
        for (const unsigned shift : {0U, 8U, 16U})
          *to++ = static_cast<std::uint8_t>(pixel >> shift);
      }
    }
  }

  const Sheet& sheet_;
  Band band_;
  int columns_;
  int rows_;
  std::size_t stride_;
  float top_;
  std::int32_t* coverage_;
  std::uint32_t* pixels_;
  Range touched_columns_;
  Range touched_rows_;
};

void paint(const Sheet& sheet, const Palette& palette, Band band, Scratch& scratch) {
  const int most_rows = std::clamp(65536 / sheet.width() / 16 * 16, 16, 128);
  for (int done = 0; done < band.rows;) {
    const int top = band.top + done;
    const int rows = std::min({most_rows, band.rows - done, sheet.end_of_shelf(top) - top});
    Strip(sheet, {top, rows, band.rgb + std::size_t{3} * sheet.width() * done}, scratch)
        .paint(palette);
    done += rows;
  }
}

}  // namespace
}  // namespace batikroot::raster::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace batikroot::raster {

std::vector<Painter> available_painters() {
  std::vector<Painter> painters;
#if HWY_TARGETS & HWY_AVX3
  if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
      __builtin_cpu_supports("avx512bw")) {
    painters.push_back({"avx512", N_AVX3::paint});
  }
#endif
#if HWY_TARGETS & HWY_AVX2
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
      __builtin_cpu_supports("fma")) {
    painters.push_back({"avx2", N_AVX2::paint});
  }
#endif
#if HWY_TARGETS & HWY_SSE4
  if (__builtin_cpu_supports("sse4.2")) painters.push_back({"sse4", N_SSE4::paint});
#endif
  // What the compiler was told that every CPU has: on aarch64, NEON.
  painters.push_back({"baseline", HWY_STATIC_DISPATCH(paint)});
  painters.push_back(plain_painter);
  return painters;
}

}  // namespace batikroot::raster
#endif
