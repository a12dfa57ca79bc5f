// Loops over several threads. The caller's thread is one of them. After an exception no further
// index is begun, and the first exception is thrown again once all threads have stopped.
#pragma once

#include <cstddef>
#include <functional>

namespace batikroot {

/// `requested`, or for 0 the number of cores that this process may use.
int thread_count(int requested);

/// `worker` is below `thread_count(threads)` and names the thread, for its scratch space.
using IndexedWork = std::function<void(std::size_t index, int worker)>;

/// Calls `work` once for each index below `count`, handing them out in rising order.
void parallel_for(std::size_t count, int threads, const IndexedWork& work);

/// As `parallel_for`, but each thread then waits its turn to call `finish`, which so sees the
/// indices one at a time and in order.
void parallel_in_order(std::size_t count, int threads, const IndexedWork& work,
                       const IndexedWork& finish);

}  // namespace batikroot
