#include "compose/motif/unfold.hpp"

#include <utility>

namespace batikroot::compose {
namespace {

/// Places the copies of one part within the pose of the motif or group that holds it.
class Copies {
 public:
  Copies(const Part& part, const Pose& pose, Random random)
      : part_(part),
        pose_(pose),
        count_(random.whole(part.count)),
        turn_(random.between(part.turn)),
        lofted_(part.spines.size() > 1),
        ring_(part.spread >= 360 && !lofted_),
        reversed_(part.mirror == Mirror::always ||
                  (part.mirror == Mirror::chance && random.chance(0.5))),
        random_(random) {}

  std::vector<Placed> all() const {
    std::vector<int> indices(count_);
    for (int n = 0; n < count_; ++n) indices[n] = nth_drawn(n);
    if (part_.aslant > 0) {
      std::ranges::stable_sort(indices, {}, [&](int index) { return nearness(index); });
    }
    Pose twin = pose_;
    twin.flipped = !twin.flipped;
    std::vector<Placed> forms;
    for (const int index : indices) {
      forms.push_back(place(pose_, index));
      if (part_.mirror == Mirror::pair) forms.push_back(place(twin, index));
    }
    return forms;
  }

 private:
  /// From -1 at the right of a fan to 1 at its left.
  double position(int index) const {
    return count_ == 1 || ring_ ? 0 : 2.0 * index / (count_ - 1) - 1;
  }

  double angle(int index) const {
    if (lofted_) return 0;
    return ring_ ? 360.0 * index / count_ : position(index) * part_.spread / 2;
  }

  /// 1 for a form that points down, towards whoever looks at a tilted flower, and -1 for one up.
  double nearness(int index) const { return -cos_degrees(turn_ + angle(index)); }

  /// A fan is drawn from its sides inwards. A ring of straight petals goes by alternate ones, so
  /// that it stays symmetric; bent ones overlap like a pinwheel.
  int nth_drawn(int n) const {
    const bool usual = part_.order == Order::usual;
    if (part_.order == Order::inwards || (usual && !ring_ && !lofted_)) {
      return n % 2 == 0 ? n / 2 : count_ - 1 - n / 2;
    }
    const bool straight = part_.bend == Interval{} && part_.hook == Interval{};
    if (usual && (lofted_ || count_ % 2 != 0 || !straight)) return n;
    return n < count_ / 2 ? 2 * n + 1 : 2 * (n - count_ / 2);
  }

  Placed place(const Pose& pose, int index) const {
    Random random = random_.fork(static_cast<std::uint64_t>(index));
    const double handed = pose.flipped ? -1 : 1;
    const double side = position(index);
    const double heading =
        pose.heading + handed * (turn_ + angle(index) + random.within(part_.sway));
    double scale = pose.size * (1 - part_.falloff * side * side) * random.between(part_.scale);
    if (part_.aslant > 0) scale *= 1 + part_.aslant * nearness(index);
    // A flaring fan is symmetric, so its hooks turn outwards on both sides too.
    const double outwards = part_.flare != 0 ? side : 1;

    const double curling = reversed_ ? -handed : handed;

    const Point up = heading_vector(pose.heading);
    const Point center = up * part_.at.y - left_of(up) * (handed * part_.at.x);
    return {.part = &part_,
            .base = pose.origin + (center + heading_vector(heading) * part_.start) * pose.size,
            .heading = heading,
            .length = random.between(part_.length) * scale,
            .width = random.between(part_.width) * scale,
            .bend = curling * (random.between(part_.bend) + part_.flare * side),
            .hook = curling * random.between(part_.hook) * outwards,
            .flipped = (curling < 0) != (side < 0 && !lofted_),
            .along = (side + 1) / 2,
            .random = random};
  }

  const Part& part_;
  Pose pose_;
  int count_;
  double turn_;
  bool lofted_;
  bool ring_;
  bool reversed_;  ///< Each form is flipped where it stands.
  Random random_;
};

}  // namespace

std::vector<Placed> unfold(const Motif& motif, const Pose& pose, Random random) {
  std::vector<Placed> waiting;  // The next to be drawn is last.
  const auto open = [&](std::span<const Part> parts, const Pose& within, Random stream) {
    for (std::size_t i = parts.size(); i-- > 0;) {
      if (pose.size < parts[i].min_size) continue;
      const std::vector<Placed> copies = Copies(parts[i], within, stream.fork(i)).all();
      waiting.insert(waiting.end(), copies.rbegin(), copies.rend());
    }
  };
  open(motif.parts, pose, random);
  std::vector<Placed> forms;
  while (!waiting.empty()) {
    Placed next = waiting.back();
    waiting.pop_back();
    if (next.part->form != Form::group) {
      forms.push_back(next);
      continue;
    }
    std::span<const Part> parts = next.part->parts();
    if (next.part->choose && !parts.empty())
      parts = parts.subspan(next.random.index(parts.size()), 1);
    open(parts, next.pose(), next.random);
  }
  return forms;
}

MotifBounds bounds_of(const Motif& motif) {
  std::vector<std::pair<const Part*, MotifBounds>> waiting;
  waiting.reserve(motif.parts.size());
  for (const Part& part : motif.parts) waiting.emplace_back(&part, MotifBounds{1, 1});
  MotifBounds most;
  while (!waiting.empty()) {
    auto [part, here] = waiting.back();
    waiting.pop_back();
    here.forms *= part->count.max * (part->mirror == Mirror::pair ? 2 : 1);
    here.scale *=
        part->scale.max * part->length.max * (1 + part->aslant) * std::max(1.0, 1 - part->falloff);
    most = {most.forms + here.forms, std::max(most.scale, here.scale)};
    for (const Part& inner : part->parts()) waiting.emplace_back(&inner, here);
  }
  return most;
}

}  // namespace batikroot::compose
