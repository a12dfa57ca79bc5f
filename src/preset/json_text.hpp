// JSON as people write it.
#pragma once

#include <cstddef>
#include <nlohmann/json.hpp>
#include <string_view>

namespace batikroot::preset {

using Json = nlohmann::json;

/// Takes whatever `tidy_json` mends. An `InputError` gives the line, or a key that is there twice.
Json parse_json(std::string_view utf8);

}  // namespace batikroot::preset
