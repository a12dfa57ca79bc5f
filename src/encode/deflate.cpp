#include "encode/deflate.hpp"

#include "encode/bytes.hpp"

namespace batikroot::encode {

void ZlibFrame::add(const Deflated& stretch) {
  constexpr std::uint64_t modulus = 65521;
  // The stretch's own sums began at 1 rather than at the sum so far.
  const std::uint64_t head_start = sum_ + modulus - 1;
  sum_of_sums_ =
      (sum_of_sums_ + (stretch.adler >> 16U) + head_start * stretch.plain_size) % modulus;
  sum_ = (head_start + (stretch.adler & 0xffffU)) % modulus;
}

std::string ZlibFrame::trailer() const {
  const std::string empty_last_block("\x03\x00", 2);
  return empty_last_block + big_endian(sum_of_sums_, 2) + big_endian(sum_, 2);
}

}  // namespace batikroot::encode
