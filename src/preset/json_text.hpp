// JSON as people write it.
#pragma once

#include <cstddef>
#include <nlohmann/json.hpp>
#include <string_view>

namespace batikroot::preset {

using Json = nlohmann::json;

/// Takes any encoding that `to_utf8` does, and whatever `tidy_json` mends. An `InputError` gives
/// the line, or the key that is there twice.
Json parse_json(std::string_view bytes);

}  // namespace batikroot::preset
