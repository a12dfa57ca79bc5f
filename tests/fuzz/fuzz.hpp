// Include once in a NAME_fuzz.cpp, and define `fuzz_one`. Starting inputs go in seeds/NAME/.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "batikroot/error.hpp"

/// May refuse its input with an `InputError`. Any other exception is a finding.
void fuzz_one(std::string_view bytes);

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    fuzz_one({reinterpret_cast<const char*>(data), size});
  } catch (const batikroot::InputError&) {
    return 0;
  }
  return 0;
}
