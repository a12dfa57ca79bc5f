#include "grow/fibrous/agents.hpp"

#include <optional>
#include <utility>

namespace batikroot::grow {
namespace {

/// A leader's side root waits this many iterations, so that it cannot cut the leader off.
constexpr int head_start = 3;

/// Takes the place of a patch where nothing is in a root's way, and only counts its segments.
class DryRun {
 public:
  DryRun(const Fibrous& model, const Patch& patch)
      : patch_(patch),
        copies_(Symmetry{.turns = model.rotations, .mirror = model.mirror}.copies()),
        segments_(patch.segments()) {}

  static bool shelters(std::int32_t /*tip*/) { return false; }
  static bool try_flower(std::int32_t /*tip*/, double /*heading*/) { return true; }
  static void block(std::int32_t /*tip*/) {}
  static std::optional<double> steer(std::int32_t /*parent*/, double wanted, double /*length*/) {
    return wanted;
  }
  std::int32_t add_segment(std::int32_t parent, double /*heading*/, double /*length*/) {
    patch_.admit(segments_ += copies_);
    return parent;
  }

 private:
  const Patch& patch_;
  std::uint64_t copies_;
  std::uint64_t segments_;
};

/// `Soil` is a `Patch` or a `DryRun`.
template <class Soil>
class Agents {
 public:
  Agents(const Fibrous& model, Soil& patch) : model_(model), patch_(patch) {}

  /// One iteration. Gives the tips that act in the next.
  std::vector<Tip> act(const std::vector<Tip>& tips, bool in_trunk) {
    for (const Tip& tip : tips) {
      if (tip.dormant > 0) {
        next_.push_back(tip);
        --next_.back().dormant;
      } else if (in_trunk) {
        keep(shoot(tip));
      } else if (model_.schedule == Schedule::stepwise) {
        act_stepwise(tip);
      } else {
        act_cascade(tip);
      }
    }
    if (model_.leaders) std::ranges::stable_partition(next_, &Tip::leads);
    return std::exchange(next_, {});
  }

 private:
  struct Children {
    std::optional<Tip> main;
    std::optional<Tip> twig;
  };

  void act_stepwise(Tip tip) {
    if (splits(tip)) {
      const Children children = split(tip);
      keep(children.main);
      keep(children.twig);
    } else {
      keep_unless_it_dies(shoot(tip));
    }
  }

  void act_cascade(Tip tip) {
    while (splits(tip)) {
      const Children children = split(tip);
      keep_unless_it_dies(children.twig);
      if (!children.main) return;
      tip = *children.main;
    }
    keep_unless_it_dies(shoot(tip));
  }

  bool splits(Tip& tip) const { return tip.random.chance(model_.split_percent / 100); }

  void keep(const std::optional<Tip>& tip) {
    if (tip) next_.push_back(*tip);
  }

  void keep_unless_it_dies(std::optional<Tip> tip) {
    if (!tip) return;
    const bool dies = tip->random.chance(model_.die_percent / 100) && !tip->leads;
    if (!dies || !patch_.try_flower(tip->node, tip->heading)) next_.push_back(*tip);
  }

  /// Equations 1 to 7, and then the extensions: `turn`, the curl, and steering round others.
  std::optional<Tip> shoot(Tip tip, double turn = 0) {
    const double length = tip.random.between(model_.length);
    const double wandered = tip.heading + tip.random.within(model_.deviation / 2);
    double wanted = mix(wandered, tip.direction, model_.direction_weight) + turn;
    if (model_.curl != 0) wanted += model_.curl * sin_degrees(tip.curl_phase);
    if (model_.curl_period > 0) tip.curl_phase += 360 / std::max(model_.curl_period, 1.0);
    if (patch_.shelters(tip.node)) wanted = tip.direction;

    const std::optional<double> heading = patch_.steer(tip.node, wanted, length);
    if (!heading || std::abs(turn_between(wanted, *heading)) > model_.swerve) {
      patch_.block(tip.node);
      return std::nullopt;
    }
    tip.node = patch_.add_segment(tip.node, *heading, length);
    tip.heading = *heading;
    return tip;
  }

  /// The children share twice the split angle unevenly, and each curls away from the other. A
  /// leader goes on as it was, and its side root takes nearly all the turn.
  Children split(Tip tip) {
    const double side = tip.random.sign();
    const double share = tip.leads ? 0.1 : tip.random.between(0.2, 0.5);
    const double angle = 2 * side * model_.split_angle;
    Tip main = tip;
    main.random = tip.random.fork("main");
    if (!tip.leads) main.curl_phase = side * 90;
    const std::optional<Tip> first = shoot(main, angle * share);

    Tip twig{tip.node, tip.heading, tip.direction, side * -90, tip.random.fork("twig")};
    twig.leads = tip.leads && !first;
    twig.dormant = tip.leads && first ? head_start : 0;
    return {first, shoot(twig, angle * (share - 1))};
  }

  const Fibrous& model_;
  Soil& patch_;
  std::vector<Tip> next_;
};

template <class Soil>
void run_from(int first, const Fibrous& model, Soil& soil, std::vector<Tip> tips, int iterations,
              int trunk) {
  Agents agents(model, soil);
  for (int i = first; i < iterations && !tips.empty(); ++i) tips = agents.act(tips, i < trunk);
}

}  // namespace

void run_agents(const Fibrous& model, Patch& patch, std::vector<Tip> tips, int iterations,
                int trunk) {
  run_from(0, model, patch, std::move(tips), iterations, trunk);
}

void grow_stems(const Fibrous& model, const Bed& bed, Patch& patch, std::vector<Tip> tips) {
  constexpr std::uint64_t worth_counting = 100'000;  // Segments.
  bool may_count = bed.spacing <= 0 && !bed.has_walls();
  const double stage_share = model.regrow > 0 && bed.spacing > 0 ? 0.5 : 1;
  Agents agents(model, patch);
  for (int i = 0; i < model.iterations && !tips.empty(); ++i) {
    // Counting the rest takes a tenth of the time of growing it, and so refuses that much sooner.
    if (may_count && patch.segments() + tips.size() > worth_counting) {
      DryRun dry_run(model, patch);
      run_from(i, model, dry_run, tips, model.iterations, model.trunk);
      may_count = false;
    }
    tips = agents.act(tips, i < model.trunk);
    bed.report(stage_share * (i + 1) / model.iterations);
  }
}

}  // namespace batikroot::grow
