#include "cli/heap.hpp"

#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace batikroot::cli {

void tune_heap() {
#ifdef __GLIBC__
  constexpr int mebibyte = 1 << 20;
  constexpr int first_heap = 30 * mebibyte;
  mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
  mallopt(M_TRIM_THRESHOLD, 64 * mebibyte);

  // Stretches the heap, without touching it, to mark the stretch for huge pages.
  constexpr std::size_t huge_page = std::size_t{2} * mebibyte;
  void* const stretch = std::malloc(first_heap);
  void* start = stretch;
  std::size_t size = first_heap;
  if (stretch != nullptr && std::align(huge_page, huge_page, start, size) != nullptr) {
    madvise(start, size, MADV_HUGEPAGE);
  }
  std::free(stretch);
#endif
}

}  // namespace batikroot::cli
