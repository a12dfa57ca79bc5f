#include "grow/fibrous/agents.hpp"

#include <optional>
#include <utility>

namespace batikroot::grow {
namespace {

/// A leader's side root waits this many iterations, so that it cannot cut the leader off.
constexpr int head_start = 3;

class Agents {
 public:
  Agents(const Fibrous& model, Patch& patch) : model_(model), patch_(patch) {}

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
    if (!heading) {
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
  Patch& patch_;
  std::vector<Tip> next_;
};

}  // namespace

void run_agents(const Fibrous& model, Patch& patch, std::vector<Tip> tips, int iterations,
                int trunk) {
  Agents agents(model, patch);
  for (int i = 0; i < iterations && !tips.empty(); ++i) tips = agents.act(tips, i < trunk);
}

}  // namespace batikroot::grow
