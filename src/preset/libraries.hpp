#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "preset/value.hpp"

namespace batikroot::preset {

/// The built-in motifs and palettes, each file parsed when it is first needed.
class Libraries {
 public:
  /// An object with a member for each entry.
  const Json& entries(std::string_view library);
  std::vector<std::string_view> names(std::string_view library);

  /// The members of a name, of an object with a "base" and changes, or of an object in full.
  /// What comes from the library has its key there as its "name".
  std::vector<Value> resolve(Value& value, std::string_view library);

 private:
  std::map<std::string_view, Json> parsed_;
};

}  // namespace batikroot::preset
