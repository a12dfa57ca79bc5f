#pragma once

#include "batikroot/skeleton.hpp"
#include "core/sink.hpp"

namespace batikroot::encode {

/// One node a line, at full precision.
void write_skeleton_json(const Skeleton& skeleton, Sink& file);

}  // namespace batikroot::encode
