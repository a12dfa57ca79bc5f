#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

namespace batikroot {

/// A running XXH3 hash of 64 bits. It notices change; it is no defence against forgery.
class Hasher {
 public:
  Hasher();
  ~Hasher();

  void add_bytes(std::span<const std::byte> bytes);

  template <class Number>
    requires std::is_arithmetic_v<Number> || std::is_enum_v<Number>
  void add(Number value) {
    add_bytes(std::as_bytes(std::span(&value, 1)));
  }

  /// Sixteen hexadecimal digits.
  std::string digest() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

std::string hash_of_text(std::string_view text);

}  // namespace batikroot
