#pragma once

#include <deque>

#include "compose/arrange/arrange.hpp"

namespace batikroot::compose {

/// A root or a scroll, as something that shoots may spring from.
struct Stem {
  Ribbon body;
  Interval births;
  /// Its copies follow it in the list. Each copy has a symmetry of one copy.
  grow::Symmetry symmetry;
  bool is_copy = false;
  bool is_root = false;
  bool bare_tip = false;

  float birth_at(double along) const {
    return static_cast<float>(mix(births.min, births.max, along / std::max(body.length(), 1e-9)));
  }
  bool is_among(Source source) const {
    return source == Source::stems || source == (is_root ? Source::roots : Source::scrolls) ||
           (source == Source::tips && bare_tip);
  }
};

/// A stem's index is its owner in the `Occupancy`. Adding one moves none.
using Stems = std::deque<Stem>;

/// Adds each scroll that it places to `stems`, so that others may spring from it in turn.
void place_scrolls(const Arrangement& arrangement, const Shoot& shoot, Stems& stems, Random random);
void place_fringes(const Arrangement& arrangement, const Shoot& shoot, const Stems& stems,
                   Random random);

/// The half-width of a shoot at a share of its length.
double half_width_at(const Shoot& shoot, double share, double pen);

}  // namespace batikroot::compose
