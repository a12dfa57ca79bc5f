#pragma once

#include "batikroot/skeleton.hpp"
#include "core/output_file.hpp"

namespace batikroot::encode {

/// One node a line, at full precision.
void write_skeleton_json(const Skeleton& skeleton, OutputFile& file);

}  // namespace batikroot::encode
