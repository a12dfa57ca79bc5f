#pragma once

#include <string>
#include <string_view>

namespace batikroot {

/// UTF-8 text made safe for an element or a quoted attribute of XML or HTML. What XML cannot hold
/// at all, such as a control character, becomes U+FFFD.
std::string escaped_markup(std::string_view text);

}  // namespace batikroot
