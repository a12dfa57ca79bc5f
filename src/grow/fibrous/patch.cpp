#include "grow/fibrous/patch.hpp"

#include <array>

#include "core/contract.hpp"
#include "core/limits.hpp"

namespace batikroot::grow {
namespace {

/// A root first looks this many steps ahead and bends gently; only then does it swerve.
constexpr double foresight = 2.4;
constexpr std::array gentle_turns{0.0, 9.0, -9.0, 18.0, -18.0, 27.0, -27.0};
constexpr std::array sharp_turns{0.0, 14.0, -14.0, 28.0, -28.0, 42.0, -42.0};
constexpr std::array flower_turns{0.0, 25.0, -25.0};

}  // namespace

Patch::Patch(const Fibrous& model, const Bed& bed)
    : model_(model), bed_(bed), room_(plant_, bed, model.length.max) {}

const Symmetry& Patch::symmetry_of(std::int32_t node) const {
  return plant_.symmetries[plant_.traits[node].group];
}

void Patch::add_plant(const Symmetry& symmetry, bool has_seed) {
  const auto group = static_cast<std::uint32_t>(plant_.symmetries.size());
  plant_.symmetries.push_back(symmetry);
  seed_is_due_ = has_seed;
  if (has_seed && bed_.spacing > 0 && model_.seed_room > 0) {
    room_.add_seed(symmetry.center, model_.seed_room, group);
  }
}

std::int32_t Patch::add_stem(Point at) {
  BATIKROOT_EXPECTS(!plant_.symmetries.empty());
  const Symmetry& symmetry = plant_.symmetries.back();
  const auto group = static_cast<std::uint32_t>(plant_.symmetries.size() - 1);
  const std::int32_t node = add_nodes(at, -1, group);
  if (seed_is_due_) plant_.sites.push_back({Organ::seed, node, symmetry.axis});
  seed_is_due_ = false;
  return node;
}

void Patch::admit(std::uint64_t segments) const {
  if (segments <= bed_.limits.segments) return;
  const bool radial = bed_.layout.type == LayoutType::radial;
  throw LimitError(Limit::segments, bed_.limits,
                   std::string("growth.iterations, growth.split_percent or ") +
                       (radial ? "layout.groups" : "layout.count"));
}

std::int32_t Patch::add_nodes(Point at, std::int32_t parent, std::uint32_t group) {
  const Symmetry& symmetry = plant_.symmetries[group];
  const auto original = static_cast<std::int32_t>(plant_.size());
  const bool seed = parent < 0;
  if (!seed) segments_ += symmetry.copies();
  admit(std::max<std::uint64_t>(segments_, plant_.size() / 2));
  const float birth = seed ? 0 : plant_.traits[parent].birth + 1;
  for (int copy = 0; copy < symmetry.copies(); ++copy) {
    const Point p = symmetry.point(copy, at);
    const Node node{p.x, p.y, 0, seed ? -1 : parent + copy,
                    seed ? NodeState::seed : NodeState::alive};
    room_.add_node(plant_.add(
        node, {.birth = birth, .group = group, .copy = static_cast<std::uint8_t>(copy)}));
    children_.push_back(0);
  }
  return original;
}

void Patch::set_state(std::int32_t node, NodeState state) {
  if (plant_.parent(node) < 0) return;
  for (int copy = 0; copy < symmetry_of(node).copies(); ++copy) {
    plant_.skeleton.nodes[node + copy].state = state;
  }
}

std::int32_t Patch::add_segment(std::int32_t parent, double heading, double length) {
  set_state(parent, NodeState::inner);
  ++children_[parent];
  return add_nodes(plant_.at(parent) + heading_vector(heading) * length, parent,
                   plant_.traits[parent].group);
}

void Patch::block(std::int32_t tip) {
  if (children_[tip] == 0) set_state(tip, NodeState::blocked);
}

bool Patch::walls_admit(std::int32_t parent, Point to) const {
  const Symmetry& symmetry = symmetry_of(parent);
  for (int copy = 0; copy < symmetry.copies(); ++copy) {
    if (!room_.walls_admit(plant_.at(parent + copy), symmetry.point(copy, to))) return false;
  }
  return true;
}

bool Patch::roots_admit(std::int32_t parent, Point to) const {
  if (bed_.spacing <= 0) return true;
  const Symmetry& symmetry = symmetry_of(parent);
  const Point from = plant_.at(parent);
  for (int copy = 0; copy < symmetry.copies(); ++copy) {
    const Capsule twin{plant_.at(parent + copy), symmetry.point(copy, to)};
    if (!room_.roots_admit(parent + copy, twin.b)) return false;
    if (copy == 0) continue;
    const double clearance = room_.clearance_from_twin(parent, distance(from, to));
    if (twin.within(to, clearance) || segments_cross(from, to, twin.a, twin.b)) return false;
  }
  return true;
}

/// The least turn that clears the walls, so that a root that meets one runs on beside it.
std::optional<double> Patch::along_wall(std::int32_t parent, double wanted, double length) const {
  if (!bed_.has_walls()) return wanted;
  const Point from = plant_.at(parent);
  const std::int32_t before = plant_.parent(parent);
  const Point behind = before < 0 ? heading_vector(wanted) : from - plant_.at(before);
  const double ahead = cross(heading_vector(wanted), behind) >= 0 ? 1 : -1;
  for (int turn = 0; turn <= 150; turn += 6) {
    for (const double side : {ahead, -ahead}) {
      const Point step = heading_vector(wanted + side * turn) * length;
      const bool doubles_back = dot(unit(step), unit(behind)) < -0.5;
      if (!doubles_back && walls_admit(parent, from + step)) return wanted + side * turn;
    }
  }
  return std::nullopt;
}

bool Patch::shelters(std::int32_t tip) const {
  if (bed_.spacing <= 0 || children_[tip] > 0) return false;
  const Point at = plant_.at(tip);
  return room_.is_covered(at) ||
         (distance(at, symmetry_of(tip).center) < model_.seed_room - model_.length.max &&
          plant_.traits[tip].birth < static_cast<float>(model_.trunk));
}

std::optional<double> Patch::steer(std::int32_t parent, double wanted, double length) const {
  if (bed_.spacing <= 0) return along_wall(parent, wanted, length);
  const Point from = plant_.at(parent);
  const auto fits = [&](double heading, double reach) {
    const Point to = from + heading_vector(heading) * reach;
    return walls_admit(parent, to) && roots_admit(parent, to);
  };
  if (shelters(parent) && walls_admit(parent, from + heading_vector(wanted) * length))
    return wanted;

  for (const double turn : gentle_turns) {
    if (fits(wanted + turn, foresight * length) && fits(wanted + turn, length)) {
      return wanted + turn;
    }
  }
  const std::optional<double> clear = along_wall(parent, wanted, length);
  if (!clear) return std::nullopt;
  for (const double turn : sharp_turns) {
    if (fits(*clear + turn, length)) return *clear + turn;
  }
  return std::nullopt;
}

bool Patch::admits_flower(std::int32_t tip, Point center, double radius) const {
  const Symmetry& symmetry = symmetry_of(tip);
  for (int copy = 0; copy < symmetry.copies(); ++copy) {
    const Point there = symmetry.point(copy, center);
    if (copy > 0 && distance(center, there) < 2 * radius + 2) return false;
    if (!room_.admits_flower(tip + copy, there, radius, model_.flower_gap * radius)) return false;
  }
  return true;
}

void Patch::add_flower(const Site& site) {
  const Symmetry& symmetry = symmetry_of(site.node);
  const Point center = plant_.at(site.node) + heading_vector(site.heading) * site.offset;
  set_state(site.node, NodeState::dead);
  for (int copy = 0; copy < symmetry.copies(); ++copy) {
    plant_.sites.push_back({Organ::flower, site.node + copy, symmetry.heading(copy, site.heading),
                            site.size, site.offset});
    if (site.size > 0) room_.add_flower(symmetry.point(copy, center), site.size);
  }
}

bool Patch::try_flower(std::int32_t tip, double heading) {
  if (bed_.spacing <= 0 || model_.flower_room.empty()) {
    add_flower({Organ::flower, tip, heading});
    return true;
  }
  std::optional<Site> best;
  for (const double radius : model_.flower_room) {
    if (best && best->size >= radius) continue;
    for (const double turn : flower_turns) {
      if (admits_flower(tip, plant_.at(tip) + heading_vector(heading + turn) * radius, radius)) {
        best = Site{Organ::flower, tip, heading + turn, radius, radius};
        break;
      }
    }
  }
  if (best) add_flower(*best);
  return best.has_value();
}

void Patch::prune(std::int32_t first) {
  if (model_.prune == 0) return;
  std::vector<std::int32_t> stub;
  // The latest tips are the longest, so they are left until last and outlive their siblings.
  for (auto tip = first; tip < static_cast<std::int32_t>(plant_.size()); ++tip) {
    if (!plant_.is_bare_tip(tip) || plant_.traits[tip].copy != 0 || room_.is_removed(tip)) continue;

    stub.assign(1, tip);
    std::int32_t fork = plant_.parent(tip);
    while (children_[fork] == 1 && plant_.parent(fork) >= 0 && std::ssize(stub) <= model_.prune) {
      stub.push_back(fork);
      fork = plant_.parent(fork);
    }
    if (std::ssize(stub) > model_.prune) continue;
    --children_[fork];
    for (const std::int32_t node : stub) {
      for (int copy = 0; copy < symmetry_of(node).copies(); ++copy) room_.remove_node(node + copy);
    }
  }
}

void Patch::restore(std::int32_t node) {
  if (!room_.is_removed(node)) return;
  for (; room_.is_removed(node); node = plant_.parent(node)) {
    for (int copy = 0; copy < symmetry_of(node).copies(); ++copy) room_.restore_node(node + copy);
  }
  ++children_[node];
}

Plant Patch::finish() && {
  const auto is_single = [](const Symmetry& symmetry) { return symmetry.copies() == 1; };
  if (std::ranges::all_of(plant_.symmetries, is_single)) plant_.symmetries.clear();
  if (model_.prune == 0) return std::move(plant_);
  std::vector<bool> keep(plant_.size());
  for (std::size_t node = 0; node < keep.size(); ++node) {
    keep[node] = !room_.is_removed(static_cast<std::int32_t>(node));
  }
  return keep_nodes(plant_, keep, NodeState::blocked);
}

}  // namespace batikroot::grow
