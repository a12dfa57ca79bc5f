// How to dye a picture: where wax must lie in each bath, and the steps.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "jobs/workshop/masks.hpp"

namespace batikroot::jobs {

inline constexpr std::string_view wax_steps_name = "steps.txt";

struct WaxPlan {
  std::vector<Mask> masks;  ///< In the order of the baths.
  std::string steps;
};

/// Throws an `InputError` for a design that has no baths or no colours.
void admit_wax(const preset::Design& design);

/// Throws an `InputError` if the scene has a colour that the baths cannot give.
WaxPlan wax_plan(Drawing& drawing);

/// Whether the steps of a plan have a mask of this file name.
bool names_mask(std::string_view steps, std::string_view file_name);

}  // namespace batikroot::jobs
