#pragma once

#include <cstdint>
#include <vector>

namespace batikroot {

enum class NodeState : std::uint8_t {
  seed,     ///< The start of a stem.
  inner,    ///< Has shot or split.
  dead,     ///< A tip that died. It carries a flower.
  blocked,  ///< A tip that stopped for lack of room.
  alive,    ///< A tip that was still growing at the end.
};

/// In canvas units: the origin is top left and y runs down. Never wrapped on a repeat.
struct Node {
  double x = 0;
  double y = 0;
  double z = 0;              ///< Towards the viewer; 0 in a flat skeleton.
  std::int32_t parent = -1;  ///< Index of an earlier node, or -1 for a seed.
  NodeState state = NodeState::seed;
};

/// The plant as grown, before smoothing. Each node that has a parent is one segment.
struct Skeleton {
  std::vector<Node> nodes;
  bool three_dimensional = false;
};

}  // namespace batikroot
