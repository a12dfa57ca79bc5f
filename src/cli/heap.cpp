#include "cli/heap.hpp"

#include <array>
#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace batikroot::cli {

void tune_heap() {
#ifdef __GLIBC__
  rlimit addresses{};  // Under a cap, addresses that the heap keeps are missed elsewhere.
  if (getrlimit(RLIMIT_AS, &addresses) != 0 || addresses.rlim_cur != RLIM_INFINITY) return;

  constexpr int mebibyte = 1 << 20;
  mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);  // The most that it takes.
  mallopt(M_TRIM_THRESHOLD, 128 * mebibyte);

  // Stretches the heap, without touching it, to mark the stretch for huge pages.
  constexpr std::size_t huge_page = std::size_t{2} * mebibyte;
  constexpr std::size_t piece_size = std::size_t{31} * mebibyte;
  std::array<void*, 3> pieces{};
  for (void*& piece : pieces) {
    void* start = piece = std::malloc(piece_size);
    std::size_t size = piece_size;
    if (piece != nullptr && std::align(huge_page, huge_page, start, size) != nullptr) {
      madvise(start, size, MADV_HUGEPAGE);
    }
  }
  for (void* piece : pieces) std::free(piece);
#endif
}

}  // namespace batikroot::cli
