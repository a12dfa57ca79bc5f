// The fast path. It works on blocks of 4×4 pixels, which fit thin marks better than rows do. A
// mark's coverage is gathered in one array of blocks and then blended into another.
//
// Highway compiles this file once for each instruction set. Only its headers are used: loading its
// library takes several milliseconds, which is a large share of a whole run.
#include <algorithm>
#include <type_traits>

#include "raster/footprint.hpp"
#include "raster/painter.hpp"
#include "raster/transposed.hpp"

#ifndef HWY_DISABLED_TARGETS
#define HWY_IS_DEBUG_BUILD 0  // Its assertions are in the library.
#define HWY_COMPILE_ALL_ATTAINABLE
// Vectors of no fixed size cannot be members of a struct, and SSSE3 would add nothing. Nor would
// the extensions of AVX-512, the bits below HWY_AVX3, with which Highway 1.0 fails on
// -march=native.
#define HWY_DISABLED_TARGETS \
  (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3 | (HWY_AVX3 - 1))
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "raster/simd_painter.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "raster/simd_coverage.hpp"

HWY_BEFORE_NAMESPACE();
namespace batikroot::raster::HWY_NAMESPACE {
namespace {

/// Some rows of one shelf of a sheet, as blocks.
class Strip {
 public:
  Strip(const Sheet& sheet, const Palette& palette, Band band, Scratch& scratch)
      : sheet_(sheet),
        palette_(palette),
        band_(band),
        grid_(sheet.width(), band.top, band.rows),
        stride_(std::ptrdiff_t{block} * (grid_.columns() + 1)) {
    // The first half holds coverage, and is all 0 between marks.
    const std::size_t needed = 2 * (stride_ * grid_.rows() + block);
    if (scratch.size() < needed) scratch.assign(needed, 0);
    coverage_ = reinterpret_cast<std::int32_t*>(aligned(scratch.data()));
    pixels_ = aligned(scratch.data() + scratch.size() / 2);
  }

  void paint() {
    std::fill_n(pixels_, stride_ * grid_.rows(), packed(palette_[Ink::ground]));
    const Piece* unfinished = nullptr;
    for (const Piece& piece : sheet_.shelf_of(band_.top)) {
      if (piece.bottom < band_.top || piece.top >= band_.top + band_.rows) continue;
      if (unfinished != nullptr && unfinished->mark != piece.mark) finish_mark(*unfinished);
      unfinished = draw(piece) ? nullptr : &piece;
    }
    if (unfinished != nullptr) finish_mark(*unfinished);
    for (std::ptrdiff_t y = 0; y < band_.rows; ++y) {
      unpack_row(pixels_ + stride_ * (y / 4) + 4 * (y % 4), sheet_.width(),
                 band_.rgb + 3 * y * sheet_.width());
    }
  }

 private:
  static std::uint32_t* aligned(std::uint32_t* memory) {
    const std::size_t past = reinterpret_cast<std::uintptr_t>(memory) / sizeof *memory % block;
    return memory + (block - past) % block;
  }

  /// True if that finished the mark.
  bool draw(const Piece& piece) {
    switch (piece.method) {
      case Method::disc: return draw<Method::disc>(piece);
      case Method::speck: return draw<Method::speck>(piece);
      case Method::capsules: return draw<Method::capsules>(piece);
      case Method::ribbons: return draw<Method::ribbons>(piece);
      case Method::edges: break;
    }
    return draw<Method::edges>(piece);
  }

  template <Method How>
  HWY_NOINLINE HWY_FLATTEN bool draw(const Piece& piece) {
    const Mark& mark = sheet_.scene().marks[piece.mark];
    const std::span<const Vertex> vertices = sheet_.scene().vertices_of(mark);
    if constexpr (How != Method::disc && How != Method::speck) {
      if (count_parts(mark) > 1) {
        gather<How>(piece, mark, vertices);
        return false;
      }
    }
    const Vertex from = sheet_.scale()(vertices.front());
    const Vertex to = sheet_.scale()(vertices.back());
    const auto part = part_between<How>(from, to, {true, true});
    blend_part(part, grid_.footprint_of(from, to, part.margin), packed(palette_[mark.ink]));
    return true;
  }

  template <Method How>
  HWY_INLINE void gather(const Piece& piece, const Mark& mark, std::span<const Vertex> vertices) {
    using Part = decltype(part_between<How>({}, {}, {}));
    const std::size_t count = piece.parts;
    constexpr std::size_t batch = 8;  // Padding to whole vectors spares a slow remainder.
    const std::size_t padded = (count + batch - 1) / batch * batch;
    Transposed<Vertex, Piece::most_parts + batch> ends;
    for (std::size_t index = 0; index < count; ++index) {
      ends.put(index, vertices[piece.first_part + index]);
    }
    const Vertex last = vertices[end_of_part(mark, piece.first_part + piece.parts - 1)];
    for (std::size_t index = 0; index < batch; ++index) ends.put(count + index, last);

    // Most parts are a few pixels long, so setting one up costs as much as drawing it. This loop
    // has no branch, and compilers vectorise it (g++ 12 only while no struct in it is const).
    Transposed<Part, Piece::most_parts> parts;
    Transposed<Footprint, Piece::most_parts> footprints;
    const Scale scale = sheet_.scale();
    const BlockGrid grid = grid_;
    for (std::size_t index = 0; index < padded; ++index) {
      Vertex from = scale(ends[index]);
      Vertex to = scale(ends[index + 1]);
      parts.put(index, part_between<How>(from, to, {}));
      footprints.put(index, grid.footprint_of(from, to, Part::margin));
    }
    for (const std::size_t index : {std::size_t{0}, count - 1}) {
      const Caps caps = caps_of(vertices, piece.first_part + index);
      if (How == Method::edges || !(caps.start || caps.end)) continue;
      parts.put(index, part_between<How>(scale(ends[index]), scale(ends[index + 1]), caps));
    }

    for (std::size_t index = 0; index < count; ++index) {
      const Footprint footprint = footprints[index];
      if (footprint.rows.count() > 0) gather_part(parts[index], footprint);
    }
  }

  /// Calls `visit(x, y, offset, blocks)` for each run of vectors across the footprint. Callers
  /// copy the members that they use, as a vector store might change any of them.
  template <class Visit>
  HWY_INLINE void for_each_run(const Footprint footprint, Visit visit) const {
    const std::ptrdiff_t stride = stride_;
    const int top = band_.top;
    for (int row = footprint.rows.first; row <= footprint.rows.last; ++row) {
      const Range columns = footprint.columns_in(row);
      for (int lane = 0; lane < block; lane += lanes) {
        visit(hn::Load(floats, &lane_x[lane]) + all(static_cast<float>(4 * columns.first)),
              hn::Load(floats, &lane_y[lane]) + all(static_cast<float>(top + 4 * row)),
              stride * row + std::ptrdiff_t{block} * columns.first + lane, columns.count());
      }
    }
  }

  template <class Part>
  HWY_INLINE void blend_part(const Part part, const Footprint& footprint, std::uint32_t color) {
    std::uint32_t* const pixels = pixels_;
    const bool hard_edges = sheet_.hard_edges();
    for_each_run(footprint, [&](Floats x, Floats y, std::ptrdiff_t at, int blocks) HWY_ATTR {
      for (; blocks > 0; --blocks, at += block, x = x + all(4)) {
        blend(pixels + at, coverage(part, x, y), color, hard_edges);
      }
    });
  }

  /// An edge leaves only the change from each block to the next, to spare all those on its right.
  template <class Part>
  HWY_INLINE void gather_part(const Part part, const Footprint& footprint) {
    touched_columns_.include(footprint.columns);
    touched_rows_.include(footprint.rows);
    std::int32_t* const sums = coverage_;
    for_each_run(footprint, [&](Floats x, Floats y, std::ptrdiff_t at, int blocks) HWY_ATTR {
      Ints before = hn::Zero(ints);
      for (; blocks > 0; --blocks, at += block, x = x + all(4)) {
        const Ints covered = coverage(part, x, y);
        const Ints old = hn::Load(ints, sums + at);
        hn::Store(std::is_same_v<Part, Capsule> ? hn::Max(old, covered) : old + covered - before,
                  ints, sums + at);
        if constexpr (std::is_same_v<Part, Edge>) before = covered;
      }
      if constexpr (std::is_same_v<Part, Edge>) {
        hn::Store(hn::Load(ints, sums + at) + coverage_far_right(part, y) - before, ints,
                  sums + at);
      }
    });
  }

  void finish_mark(const Piece& piece) {
    const std::uint32_t color = packed(palette_[sheet_.scene().marks[piece.mark].ink]);
    if (piece.method == Method::edges) {
      ++touched_columns_.last;
      blend_gathered<true>(color);
    } else {
      blend_gathered<false>(color);
    }
    touched_columns_ = touched_rows_ = Range::none();
  }

  template <bool AsChanges>
  HWY_INLINE void blend_gathered(std::uint32_t color) {
    std::int32_t* const sums = coverage_;
    std::uint32_t* const pixels = pixels_;
    const bool hard_edges = sheet_.hard_edges();
    const Footprint touched{touched_columns_, touched_rows_};
    for_each_run(touched, [&](Floats, Floats, std::ptrdiff_t at, int blocks) HWY_ATTR {
      Ints covered = hn::Zero(ints);
      for (; blocks > 0; --blocks, at += block) {
        covered = AsChanges ? covered + hn::Load(ints, sums + at) : hn::Load(ints, sums + at);
        hn::Store(hn::Zero(ints), ints, sums + at);
        blend(pixels + at, covered, color, hard_edges);
      }
    });
  }

  const Sheet& sheet_;
  const Palette& palette_;
  Band band_;
  BlockGrid grid_;
  std::ptrdiff_t stride_;  ///< One block more than a row has, for the last change of an edge.
  std::int32_t* coverage_;
  std::uint32_t* pixels_;
  Range touched_columns_ = Range::none();
  Range touched_rows_ = Range::none();
};

void paint(const Sheet& sheet, const Palette& palette, Band band, Scratch& scratch) {
  // Few enough that both arrays stay in the cache.
  const int most_rows = std::clamp(65536 / sheet.width() / 16 * 16, 16, 128);
  for (int done = 0; done < band.rows;) {
    const int top = band.top + done;
    const int rows = std::min({most_rows, band.rows - done, sheet.end_of_shelf(top) - top});
    Strip(sheet, palette, {top, rows, band.rgb + std::size_t{3} * sheet.width() * done}, scratch)
        .paint();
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
