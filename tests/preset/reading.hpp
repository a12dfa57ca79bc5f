#pragma once

#include <string>
#include <vector>

#include "batikroot/error.hpp"
#include "preset/design.hpp"
#include "support/catch.hpp"

using Settings = std::vector<batikroot::Setting>;

inline batikroot::preset::Design design_of(const std::string& json, const Settings& settings = {}) {
  return batikroot::Recipe::parse(json, settings).data().design;
}

inline std::string stored(const std::string& json, const Settings& settings = {}) {
  return batikroot::Recipe::parse(json, settings).to_json();
}

/// The message of the `InputError` that reading gives.
inline std::string refusal(const std::string& json, const Settings& settings = {}) {
  try {
    batikroot::Recipe::parse(json, settings);
  } catch (const batikroot::InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

inline std::string growth(const std::string& members) {
  return "{\"growth\": {" + members + "}}";
}
