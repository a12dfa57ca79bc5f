#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace batikroot {

/// The values that one key takes in turn, each written as in a `Setting`.
struct Variation {
  std::string key;
  std::vector<std::string> values;

  /// From a list, in which numbers may be ranges: `palette=sogan,indigo`, `growth.curl=0..50:5`.
  static Variation parse(std::string_view text);
};

}  // namespace batikroot
