// The part of a form that a fitted filler may cover.
#pragma once

#include <array>
#include <optional>

#include "compose/motif/isen.hpp"
#include "compose/motif/surface.hpp"
#include "compose/pen/pen.hpp"
#include "geometry/distance_field.hpp"

namespace batikroot::compose {

/// The depths of one form from each of its margins, measured when first asked for.
class Depths {
 public:
  Depths(Pen& pen, const Surface& form) : pen_(pen), form_(form) {}

  const Mesh& mesh() const { return form_.mesh; }
  const DistanceField& from(Margin margin);

 private:
  Pen& pen_;
  const Surface& form_;
  std::array<std::optional<DistanceField>, 4> fields_;
};

class Zone {
 public:
  /// `pen` is the width that the filler's depths are given in.
  Zone(Depths& form, const Isen& isen, double pen);

  /// The range of `v`, with the filler's side taken into account.
  Interval across() const { return across_; }

  /// How far inside the zone's depths a point is. Spans are not looked at.
  double room_at(Point p) const;

  /// Closed lines at one depth from the filler's edge. Where the form is too narrow for that they
  /// run along its other edges, and `holds` tells those points apart.
  Region contour(double depth) const { return edge_.deeper_than(depth); }
  bool holds(Point p, double depth) const {
    return edge_.at(p) < depth + edge_.cell() / 2 && whole_.at(p) > clear_;
  }

  /// All that lies within the depths, and within `patch` if there is one.
  Region region(const Path& patch) const;

 private:
  const DistanceField& whole_;
  const DistanceField& edge_;
  Interval across_;
  Interval depth_;
  double clear_;
};

}  // namespace batikroot::compose
