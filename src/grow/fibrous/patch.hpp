#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "grow/fibrous.hpp"
#include "grow/room.hpp"

namespace batikroot::grow {

/// The fibrous plant while it grows, and the room that it takes. It works on original nodes, and
/// keeps each one's symmetric copies in step.
class Patch {
 public:
  Patch(const Fibrous& model, const Bed& bed);
  Patch(const Patch&) = delete;
  Patch& operator=(const Patch&) = delete;

  const Plant& plant() const { return plant_; }
  const Room& room() const { return room_; }

  /// With their copies, and with those that were pruned.
  std::uint64_t segments() const { return segments_; }
  /// Refuses this many if they pass the limit.
  void admit(std::uint64_t segments) const;

  /// A stem belongs to the plant that was added last.
  void add_plant(const Symmetry& symmetry, bool has_seed);
  std::int32_t add_stem(Point at);

  /// Whether a trunk is still under its medallion or leading motif, where it runs straight past its
  /// siblings.
  bool shelters(std::int32_t tip) const;

  /// The heading nearest to `wanted` on which a segment of this length fits, if there is one.
  std::optional<double> steer(std::int32_t parent, double wanted, double length) const;
  std::int32_t add_segment(std::int32_t parent, double heading, double length);

  /// Ends a tip in a flower, unless that needs room and there is none.
  bool try_flower(std::int32_t tip, double heading);
  void block(std::int32_t tip);

  /// Removes the short flowerless side roots among the nodes from `first` on.
  void prune(std::int32_t first);
  /// Undoes the pruning of a node and of the root that led to it, if there was any.
  void restore(std::int32_t node);

  Plant finish() &&;

 private:
  const Symmetry& symmetry_of(std::int32_t node) const;
  bool walls_admit(std::int32_t parent, Point to) const;
  bool roots_admit(std::int32_t parent, Point to) const;
  bool admits_flower(std::int32_t tip, Point center, double radius) const;
  std::optional<double> along_wall(std::int32_t parent, double wanted, double length) const;
  std::int32_t add_nodes(Point at, std::int32_t parent, std::uint32_t group);
  void set_state(std::int32_t node, NodeState state);
  void add_flower(const Site& site);

  const Fibrous& model_;
  const Bed& bed_;
  Plant plant_;
  Room room_;
  std::vector<std::uint16_t> children_;
  std::uint64_t segments_ = 0;
  bool seed_is_due_ = false;
};

}  // namespace batikroot::grow
