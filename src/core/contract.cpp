#include "core/contract.hpp"

#include <cstdlib>
#include <filesystem>
#include <stdexcept>
#include <string>

namespace batikroot {

const bool checks_contracts = std::getenv("BATIKROOT_CONTRACTS") != nullptr;

void break_contract(const char* condition, const char* file, int line) {
  throw std::logic_error(
      "a fault in batikroot: " + std::filesystem::path(file).filename().string() + ":" +
      std::to_string(line) + " expects " + condition);
}

}  // namespace batikroot
