#pragma once

namespace batikroot::cli {

/// Has the allocator keep what is freed, and start on huge pages. A run is so short that first
/// touches of fresh pages can otherwise take half of it. This is for a program to decide, so the
/// library does not.
void tune_heap();

}  // namespace batikroot::cli
