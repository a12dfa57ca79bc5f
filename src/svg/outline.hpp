// The geometry of a shape, in its own user units.
#pragma once

#include <vector>

#include "geometry/path.hpp"
#include "svg/values.hpp"
#include "svg/xml.hpp"

namespace batikroot::svg {

struct Vertex {
  Point at;
  bool corner = true;  ///< False within a curve, where a stroke has no join.
};

/// No vertex repeats the one before it. A closed subpath does not repeat its first.
struct Subpath {
  std::vector<Vertex> vertices;
  bool closed = false;
};

using Outline = std::vector<Subpath>;

Box bounds_of_outline(const Outline& outline);

/// How finely curves are cut into straight pieces.
struct Fineness {
  double tolerance;  ///< Or 0, for a few pieces whatever their size.
  Budget& points;

  /// For a curve from which one piece would stray by `sag`.
  int pieces_for(double sag) const;
};

/// Builds an outline from the commands of a path.
class OutlinePen {
 public:
  explicit OutlinePen(const Fineness& fineness) : fineness_(fineness) {}

  Point at() const { return at_; }
  void move_to(Point to);
  void line_to(Point to, bool corner = true);
  void curve_to(Point out, Point in, Point to);
  void arc_to(Point radii, double degrees, bool large, bool clockwise, Point to);
  void close();
  Outline finish() { return std::move(outline_); }

 private:
  Fineness fineness_;
  Outline outline_;
  Point at_;
  bool drawing_ = false;
};

/// Follows path data as far as its first fault, and gives the text from there on.
std::string_view follow_path_data(std::string_view data, OutlinePen& pen);

bool is_shape(const Element& element);
Outline outline_of(const Element& shape, const Ruler& ruler, const Fineness& fineness,
                   Tally& tally);

}  // namespace batikroot::svg
