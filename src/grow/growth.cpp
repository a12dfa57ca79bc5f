#include "grow/growth.hpp"

namespace batikroot::grow {

Plant grow_plant(const Growth& growth, const Bed& bed) {
  return grow_fibrous(growth.fibrous, bed);
}

}  // namespace batikroot::grow
