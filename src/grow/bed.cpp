#include "grow/bed.hpp"

namespace batikroot::grow {

Box Bed::field() const {
  const Box whole = container.exists() ? container.bounds() : canvas.box();
  // A margin too wide for the bed still leaves a sliver in the middle.
  return whole.grown(-std::min(layout.margin, 0.49 * std::min(whole.width(), whole.height())));
}

}  // namespace batikroot::grow
