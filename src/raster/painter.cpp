#include "raster/painter.hpp"

#include <cstdlib>
#include <string>

#include "batikroot/error.hpp"

namespace batikroot::raster {

Painter chosen_painter() {
  const std::vector<Painter> painters = available_painters();
  const char* const wanted = std::getenv("BATIKROOT_SIMD");
  if (wanted == nullptr || *wanted == '\0') return painters.front();
  std::string names;
  for (const Painter& painter : painters) {
    if (painter.name == wanted) return painter;
    names.append(" ").append(painter.name);
  }
  throw InputError("BATIKROOT_SIMD is \"" + std::string(wanted) + "\", but this CPU has:" + names);
}

}  // namespace batikroot::raster
