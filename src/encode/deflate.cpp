#include "encode/deflate.hpp"

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>

#include <array>
#include <memory>

#include "batikroot/error.hpp"
#include "encode/bytes.hpp"

namespace batikroot::encode {

std::uint32_t crc32_of(std::string_view bytes) {
  return crc32_gzip_refl(0, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
}

Deflated deflate(std::span<const Bytes> parts) {
  struct Workspace {
    isal_zstream stream;
    std::array<std::uint8_t, ISAL_DEF_LVL2_DEFAULT> tables;
    std::array<std::uint8_t, 1U << 16U> output;
  };
  const std::unique_ptr<Workspace> space(new Workspace);  // Not zeroed, for speed.
  isal_zstream& stream = space->stream;
  isal_deflate_init(&stream);
  stream.level = 2;
  stream.level_buf = space->tables.data();
  stream.level_buf_size = static_cast<std::uint32_t>(space->tables.size());

  Deflated result;
  for (const Bytes& part : parts) {
    const bool last = &part == &parts.back();
    result.plain_size += part.size();
    result.adler = isal_adler32(result.adler, part.data(), part.size());
    stream.flush = last ? FULL_FLUSH : NO_FLUSH;
    stream.next_in = const_cast<std::uint8_t*>(part.data());
    stream.avail_in = static_cast<std::uint32_t>(part.size());
    do {
      stream.next_out = space->output.data();
      stream.avail_out = static_cast<std::uint32_t>(space->output.size());
      if (isal_deflate(&stream) != COMP_OK) throw Error("ISA-L could not compress the picture");
      result.blocks.append(reinterpret_cast<const char*>(space->output.data()),
                           space->output.size() - stream.avail_out);
    } while (stream.avail_in > 0 || (last && stream.internal_state.state != ZSTATE_NEW_HDR));
  }
  return result;
}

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
