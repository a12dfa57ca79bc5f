#pragma once

#include "svg/steps.hpp"
#include "svg/tally.hpp"

namespace batikroot::svg {

/// Takes out white shapes that fill the page under all others, and warns of one of any colour.
void remove_background(Steps& steps, const Box& page, Tally& tally);

}  // namespace batikroot::svg
