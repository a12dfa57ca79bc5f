#include "grow/growth.hpp"

#include "core/contract.hpp"
#include "grow/thin.hpp"

namespace batikroot::grow {

namespace {

Plant grow_model(const Growth& growth, const Bed& bed) {
  switch (growth.model) {
    case Model::lsystem: return thin_out(grow_lsystem(growth.lsystem, bed), bed);
    case Model::wheat: return thin_out(grow_wheat(growth.wheat, bed), bed);
    default: return grow_fibrous(growth.fibrous, bed);
  }
}

}  // namespace

Plant grow_plant(const Growth& growth, const Bed& bed) {
  Plant plant = grow_model(growth, bed);
  BATIKROOT_EXPECTS(is_sound(plant));
  return plant;
}

}  // namespace batikroot::grow
