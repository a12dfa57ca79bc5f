#pragma once

#include <string>

#include "studio/message.hpp"

namespace batikroot::studio {

/// What the page asks for first: all that is built in, the schema, and the preset that the studio
/// was started with, if any, with the files that it names. It is the only time that the disk is
/// read. Throws as `Recipe::load` does.
Message start_message(const std::string& preset);

}  // namespace batikroot::studio
