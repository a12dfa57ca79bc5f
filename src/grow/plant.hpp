// What every growth model gives: a skeleton, and what dressing it needs to know besides.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "batikroot/skeleton.hpp"
#include "core/geometry.hpp"
#include "grow/symmetry.hpp"

namespace batikroot::grow {

/// About one node and the segment that leads to it.
struct Trait {
  /// When the node appears, in any unit. Never before its parent.
  float birth = 0;
  /// In canvas units; 0 leaves it to the taper, which thickens a root by what it feeds.
  float width = 0;
  /// The plant of the layout that the node belongs to.
  std::uint32_t group = 0;
  /// 0 for a node that grew, else which of its group's symmetric copies this is. The copies of a
  /// node follow it directly.
  std::uint8_t copy = 0;
  /// A grammar's colour number; 0 is the ordinary root.
  std::uint8_t color = 0;
  /// Starts a side root rather than continuing its parent's. If no child of a node says so, the
  /// largest continues.
  bool lateral = false;
};

enum class Organ : std::uint8_t { seed, flower, leaf };

/// A place where the model asks for a motif.
struct Site {
  Organ organ = Organ::flower;
  std::int32_t node = 0;
  double heading = 0;
  /// A seed's or flower's radius, or a leaf's length. 0 means as large as fits.
  double size = 0;
  /// How far along the heading the centre lies from the node.
  double offset = 0;
};

struct Plant {
  Skeleton skeleton;
  std::vector<Trait> traits;  ///< One for each node.
  std::vector<Site> sites;    ///< Seeds once for each group; a flower for each dead node.
  /// One for each group, or empty when nothing is symmetric.
  std::vector<Symmetry> symmetries;
  bool smooth = true;         ///< False keeps corners sharp.
  double centimetre = 0;      ///< In canvas units, if the model has a real size.
  std::size_t nodes_cut = 0;  ///< For lack of room, after the model had grown them.

  std::size_t size() const { return skeleton.nodes.size(); }
  std::int32_t parent(std::size_t node) const { return skeleton.nodes[node].parent; }
  Point at(std::size_t node) const { return {skeleton.nodes[node].x, skeleton.nodes[node].y}; }

  /// Whether it ends a root, and bears no flower.
  bool is_bare_tip(std::size_t node) const {
    const NodeState state = skeleton.nodes[node].state;
    return state == NodeState::alive || state == NodeState::blocked;
  }

  std::int32_t add(const Node& node, const Trait& trait) {
    skeleton.nodes.push_back(node);
    traits.push_back(trait);
    return static_cast<std::int32_t>(size() - 1);
  }
};

/// Whether it is as described here: parents come first, all is finite, and so on.
bool is_sound(const Plant& plant);

std::size_t count_segments(const Skeleton& skeleton);
std::string hash_of(const Skeleton& skeleton);

/// The nodes that `keep` marks, and their sites. It must mark the parent of each. An inner node
/// left without children takes the state `cut`.
Plant keep_nodes(const Plant& plant, const std::vector<bool>& keep, NodeState cut);

}  // namespace batikroot::grow
