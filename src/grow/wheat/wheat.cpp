// Productions P10 to P32 only count down, so each is a loop here: V1 and V2 are `sow`, and A1 to
// A6 are an `Apex` each.
#include "grow/wheat/wheat.hpp"

#include <algorithm>
#include <vector>

#include "core/limits.hpp"
#include "grow/planting.hpp"
#include "grow/wheat/equations.hpp"

namespace batikroot::grow {
namespace {

using wheat::Origin;

constexpr int last_level = 2;
constexpr double golden_angle = 137.50776;
constexpr Vector3 downwards{0, -1, 0};

/// A root that has yet to grow.
struct Apex {
  int level = 0;  ///< 0 for a main root, then the two levels of laterals.
  double length = 0;
  std::int32_t node = 0;
  Vector3 at;
  Vector3 heading;
  double birth = 0;
  Random random;
};

Vector3 random_in_ball(Random& random) {
  while (true) {
    const double x = random.within(1);
    const double y = random.within(1);
    const Vector3 point{x, y, random.within(1)};
    if (point.dot(point) <= 1) return point;
  }
}

/// `heading`, leaned by `angle` to the side that `roll` picks.
Vector3 leaned(Vector3 heading, double angle, double roll) {
  const Vector3 side = heading.cross({0, 0, 1}).unit({1, 0, 0});
  const SinCos lean = sin_cos_degrees(angle);
  return heading * lean.cos + side.turned_about(heading, sin_cos_degrees(roll)) * lean.sin;
}

/// The primary or the secondary roots of one plant.
class RootSystem {
 public:
  RootSystem(const Wheat& model, Origin origin, const Limits& limits, Plant& plant,
             std::uint64_t& segments)
      : model_(model),
        origin_(origin),
        roots_(origin == Origin::primary ? model.primary : model.secondary),
        laterals_per_element_(wheat::branching(origin, roots_, model.time) * model.element),
        limits_(limits),
        plant_(plant),
        segments_(segments) {}

  void sow(std::int32_t seed, const Random& random) {
    const int count = wheat::root_count(origin_, model_.time, model_.moisture);
    for (int i = 0; i < count; ++i) {
      Random own = random.fork(i);
      const double roll = golden_angle * i + own.within(20);
      // The first root goes deepest, and every few after it cover the range of angles.
      const double angle = mix(roots_.angle.min, roots_.angle.max, std::fmod(0.7549 * i, 1));
      waiting_.push_back({.length = wheat::main_length(roots_, model_.time),
                          .node = seed,
                          .heading = leaned(downwards, angle, roll),
                          .birth = emergence(i),
                          .random = own});
      while (!waiting_.empty()) {
        const Apex apex = waiting_.back();
        waiting_.pop_back();
        grow(apex);
      }
    }
  }

 private:
  /// When the count first includes this root.
  double emergence(int root) const {
    double time = 0;
    while (wheat::root_count(origin_, time + 0.01, model_.moisture) <= root &&
           time + 0.01 < model_.time) {
      time += 0.01;
    }
    return time;
  }

  int elements_in(double length) const { return round_to_int(length / model_.element); }

  void grow(Apex apex) {
    const int elements = std::max(elements_in(apex.length), 1);
    const int bare = apex.level == 0
                         ? elements_in(apex.length * wheat::branch_free_share(origin_, model_.time))
                         : 0;
    const Random lateral_random = apex.random.fork("laterals");
    const double first_birth = apex.birth;
    int laterals = 0;
    for (int i = 1; i <= elements; ++i) {
      const double depth = static_cast<double>(i) / elements;
      apex.birth = mix(first_birth, model_.time, pace(apex.level, depth));
      extend(apex, i == 1 && apex.level > 0);
      if (apex.level == last_level || i <= bare) continue;
      const int due = floor_to_int((i - bare) * laterals_per_element_);
      branch(apex, depth, laterals, due, lateral_random.fork(i));
      laterals = due;
    }
  }

  /// The share of its life by which a root has reached a share of its length. It slows with age.
  static double pace(int level, double depth) {
    return level == 0 ? depth * (0.6 + 0.4 * depth) : depth;
  }

  /// The laterals of one element, numbered along their parent from `first` to before `last`.
  void branch(const Apex& parent, double depth, int first, int last, const Random& random) {
    const double length = parent.length / wheat::lateral_divisor(roots_, depth);
    if (elements_in(length) == 0) return;
    for (int i = first; i < last; ++i) {
      Random own = random.fork(i - first);
      if (segments_ + waiting_.size() >= limits_.segments) refuse();
      waiting_.push_back({.level = parent.level + 1,
                          .length = length * (1 + own.within(model_.variation)),
                          .node = parent.node,
                          .at = parent.at,
                          .heading = leaned(parent.heading, model_.lateral_angle, model_.roll * i),
                          .birth = mix(parent.birth, model_.time, 0.2),
                          .random = own});
    }
  }

  /// Adds one root element. The pull and the push are scaled so that a root keeps its course
  /// when the elements are shorter.
  void extend(Apex& apex, bool lateral) {
    if (++segments_ > limits_.segments) refuse();
    const Vector3 pull = downwards * (model_.gravity * model_.element);
    const Vector3 push = random_in_ball(apex.random) * (model_.wander * std::sqrt(model_.element));
    Vector3 sum = apex.heading + (pull + push) * (apex.level > 0 ? model_.pliancy : 1);
    // A root that would leave the soil runs along under the surface.
    if (apex.at.y + model_.element > 0) sum.y = std::min(sum.y, 0.0);
    apex.heading = sum.unit(downwards);
    apex.at = apex.at + apex.heading * model_.element;
    apex.node = plant_.add(node_at(view_.of(apex.at), apex.node),
                           {.birth = static_cast<float>(apex.birth), .lateral = lateral});
  }

  [[noreturn]] void refuse() const {
    refuse_segments(limits_, "the branching or the number of plants, lengthen growth.element");
  }

  const Wheat& model_;
  Origin origin_;
  const MainRoots& roots_;
  double laterals_per_element_;
  Projection view_{model_.view};
  const Limits& limits_;
  Plant& plant_;
  std::uint64_t& segments_;
  std::vector<Apex> waiting_;
};

}  // namespace

Plant grow_wheat(const Wheat& model, const Bed& bed) {
  std::uint64_t segments = 0;
  const auto sprout = [&](Plant& plant, const Random& random) {
    const std::int32_t seed = plant.add(node_at({}, -1), {});
    RootSystem(model, Origin::primary, bed.limits, plant, segments)
        .sow(seed, random.fork("primary"));
    RootSystem(model, Origin::secondary, bed.limits, plant, segments)
        .sow(seed, random.fork("secondary"));
  };
  Planted planted = plant_stems(bed, {270, model.scale, model.size, "growth.scale"}, sprout);
  planted.plant.centimetre = planted.scale;
  return std::move(planted.plant);
}

}  // namespace batikroot::grow
