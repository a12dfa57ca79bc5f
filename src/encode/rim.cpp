#include "encode/rim.hpp"

#include <algorithm>

namespace batikroot::encode {
namespace {

using Kind = RimStep::Kind;

/// Where two lines meet that lie one unit from the origin along these normals.
Point miter(Point normal, Point next_normal) {
  return (normal + next_normal) * (1 / (1 + dot(normal, next_normal)));
}

/// A stroke between two vertices, of which neither disc lies inside the other.
struct Stretch {
  Vertex from;
  Vertex to;

  double length() const { return distance(place_of(from), place_of(to)); }
  Point direction() const { return unit(place_of(to) - place_of(from)); }
  Stretch reversed() const { return {to, from}; }

  /// Of the tangent that the two discs share on the left.
  Point normal() const {
    const double taper = (to.radius - from.radius) / length();
    return left_of(direction()) * std::sqrt(std::max(0.0, 1 - taper * taper)) - direction() * taper;
  }

  /// Whether one rim can run on into `next` without folding over itself.
  bool flows_into(const Stretch& next) const {
    const double room = std::min(length(), next.length()) / 2;
    const auto gentle = [&](Point normal, Point next_normal) {
      return dot(normal, next_normal) > 0 &&
             to.radius * distance(miter(normal, next_normal), normal) <= room;
    };
    return gentle(normal(), next.normal()) && gentle(next.reversed().normal(), reversed().normal());
  }
};

class Tracer {
 public:
  explicit Tracer(double tolerance) : tolerance_(tolerance) {}

  void add_disc(Vertex disc) {
    steps_.push_back({Kind::move, on(disc, {0, -1})});
    for (const Point normal : {Point{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) arc_to(disc, normal);
  }

  void add_run(std::span<const Stretch> run) {
    if (run.empty()) return;
    steps_.push_back({Kind::move, on(run.front().from, run.front().normal())});
    for (std::size_t next = 1; next < run.size(); ++next) add_bend(run[next - 1], run[next]);
    add_cap(run.back());
    for (std::size_t last = run.size() - 1; last > 0; --last) {
      add_bend(run[last].reversed(), run[last - 1].reversed());
    }
    add_cap(run.front().reversed());
  }

  std::vector<RimStep> take() { return std::move(steps_); }

 private:
  static Point on(Vertex circle, Point normal) { return place_of(circle) + normal * circle.radius; }
  void line_to(Vertex circle, Point normal) { steps_.push_back({Kind::line, on(circle, normal)}); }
  void arc_to(Vertex circle, Point normal) {
    steps_.push_back({Kind::arc, on(circle, normal), circle});
  }

  void add_bend(const Stretch& before, const Stretch& after) {
    const Point from = before.normal();
    const Point to = after.normal();
    const Point corner = miter(from, to);
    const bool outer = cross(from, to) < 0;
    if (outer && (length(corner) - 1) * before.to.radius > tolerance_) {
      line_to(before.to, from);
      arc_to(before.to, to);
    } else {
      line_to(before.to, corner);
    }
  }

  /// In two arcs, as the centre of a half circle jumps when its ends are rounded.
  void add_cap(const Stretch& last) {
    line_to(last.to, last.normal());
    arc_to(last.to, last.direction());
    arc_to(last.to, last.reversed().normal());
  }

  double tolerance_;
  std::vector<RimStep> steps_;
};

}  // namespace

std::vector<RimStep> rim_of(std::span<const Vertex> stroke, double tolerance) {
  Tracer tracer(tolerance);
  std::vector<Stretch> run;
  for (std::size_t end = 1; end < stroke.size(); ++end) {
    const Stretch stretch{stroke[end - 1], stroke[end]};
    const double growth = stretch.to.radius - stretch.from.radius;
    const bool swallowed = std::abs(growth) >= stretch.length();
    if (!run.empty() && (swallowed || !run.back().flows_into(stretch))) {
      tracer.add_run(run);
      run.clear();
    }
    if (swallowed) {
      tracer.add_disc(growth > 0 ? stretch.to : stretch.from);
    } else {
      run.push_back(stretch);
    }
  }
  tracer.add_run(run);
  return tracer.take();
}

}  // namespace batikroot::encode
