#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <utility>

namespace batikroot::raster {

/// An array of structs that is stored field by field, as a vectorised loop needs it. Each field is
/// four bytes. It starts with no values.
template <class Struct, std::size_t Size>
class Transposed {
 public:
  void put(std::size_t index, const Struct& value) {
    const auto fields = std::bit_cast<std::array<float, field_count>>(value);
    [&]<std::size_t... Field>(std::index_sequence<Field...>) {
      ((fields_[Field][index] = fields[Field]), ...);
    }(std::make_index_sequence<field_count>());
  }

  Struct operator[](std::size_t index) const {
    return [&]<std::size_t... Field>(std::index_sequence<Field...>) {
      return std::bit_cast<Struct>(std::array{fields_[Field][index]...});
    }(std::make_index_sequence<field_count>());
  }

 private:
  static constexpr std::size_t field_count = sizeof(Struct) / sizeof(float);
  alignas(64) float fields_[field_count][Size];
};

}  // namespace batikroot::raster
