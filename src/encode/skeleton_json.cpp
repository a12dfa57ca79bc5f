#include "encode/skeleton_json.hpp"

#include <string>

#include "core/number_text.hpp"

namespace batikroot::encode {
namespace {

const char* name_of(NodeState state) {
  switch (state) {
    case NodeState::seed: return "seed";
    case NodeState::inner: return "inner";
    case NodeState::dead: return "dead";
    case NodeState::blocked: return "blocked";
    case NodeState::alive: break;
  }
  return "alive";
}

}  // namespace

void write_skeleton_json(const Skeleton& skeleton, Sink& file) {
  std::string text = R"({"nodes": [)";
  const char* separator = "\n";
  for (const Node& node : skeleton.nodes) {
    text.append(separator).append(R"(  {"x": )").append(shortest_text(node.x));
    text.append(R"(, "y": )").append(shortest_text(node.y));
    if (skeleton.three_dimensional) text.append(R"(, "z": )").append(shortest_text(node.z));
    text.append(R"(, "parent": )").append(std::to_string(node.parent));
    text.append(R"(, "state": ")").append(name_of(node.state)).append(R"("})");
    separator = ",\n";
    file.drain(text);
  }
  file.write(text + "\n]}\n");
}

}  // namespace batikroot::encode
