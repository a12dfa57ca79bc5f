#pragma once

#include <string>
#include <string_view>

namespace batikroot::encode {

/// A hash of what one of our SVG, RSML or skeleton files draws. It leaves out line ends, names,
/// metadata, RSML's measures and how SVG paths are joined, so that it is the same from every
/// release.
std::string substance_of_text(std::string_view text);

}  // namespace batikroot::encode
