#include "core/hasher.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <bit>

namespace batikroot {

static_assert(std::endian::native == std::endian::little, "hashes read numbers from memory");

struct Hasher::State {
  XXH3_state_t stream;
};

Hasher::Hasher() : state_(std::make_unique<State>()) {
  XXH3_64bits_reset(&state_->stream);
}

Hasher::~Hasher() = default;

void Hasher::add_bytes(std::span<const std::byte> bytes) {
  XXH3_64bits_update(&state_->stream, bytes.data(), bytes.size());
}

std::string Hasher::digest() const {
  XXH64_hash_t bits = XXH3_64bits_digest(&state_->stream);
  std::string text(16, '0');
  for (std::size_t i = text.size(); i-- > 0; bits >>= 4U) text[i] = "0123456789abcdef"[bits & 15U];
  return text;
}

std::string hash_of_text(std::string_view text) {
  Hasher hasher;
  hasher.add_bytes(std::as_bytes(std::span(text)));
  return hasher.digest();
}

}  // namespace batikroot
