// The directory comes before the strips, so that the recipe is found without reading the picture.
#include "encode/tiff.hpp"

#include <algorithm>
#include <cmath>

#include "encode/bytes.hpp"
#include "encode/stored_recipe.hpp"

namespace batikroot::encode {
namespace {

/// PackBits, which every reader has, and which gives the same bytes on every machine.
void pack_row(std::span<const std::uint8_t> row, std::string& packed) {
  constexpr std::size_t longest = 128;
  const auto starts_run = [&](std::size_t at) {
    return at + 2 < row.size() && row[at] == row[at + 1] && row[at] == row[at + 2];
  };
  for (std::size_t at = 0; at < row.size();) {
    const std::size_t last = std::min(at + longest, row.size());
    std::size_t end = at + 1;
    if (starts_run(at)) {
      while (end < last && row[end] == row[at]) ++end;
      packed += static_cast<char>(257 - (end - at));
      packed += static_cast<char>(row[at]);
    } else {
      while (end < last && !starts_run(end)) ++end;
      packed += static_cast<char>(end - at - 1);
      packed.append(reinterpret_cast<const char*>(&row[at]), end - at);
    }
    at = end;
  }
}

struct Tag {
  enum Type : std::uint8_t { byte = 1, word = 3, long_word = 4, fraction = 5 };

  std::uint16_t number;
  Type type;
  std::size_t count;
  std::string value;
};

Tag tag_of(std::uint16_t number, Tag::Type type, const std::vector<std::size_t>& values) {
  Tag tag{number, type, values.size() / (type == Tag::fraction ? 2 : 1)};
  for (const std::size_t value : values) tag.value += big_endian(value, type == Tag::word ? 2 : 4);
  return tag;
}

/// The file's header, its directory, and then the values that are too long for their entries.
std::string directory_of(const std::vector<Tag>& tags) {
  constexpr std::size_t header_size = 8;
  constexpr std::size_t entry_size = 12;
  const std::size_t first_value = header_size + 2 + entry_size * tags.size() + 4;
  std::string entries =
      std::string("MM\0*", 4) + big_endian(header_size, 4) + big_endian(tags.size(), 2);
  std::string values;
  for (const Tag& tag : tags) {
    entries += big_endian(tag.number, 2) + big_endian(tag.type, 2) + big_endian(tag.count, 4);
    if (tag.value.size() <= 4) {
      entries += tag.value + std::string(4 - tag.value.size(), '\0');
    } else {
      entries += big_endian(first_value + values.size(), 4);
      values += tag.value + std::string(tag.value.size() % 2, '\0');
    }
  }
  const std::string no_next_directory = big_endian(0, 4);
  return entries + no_next_directory + values;
}

class TiffWriter final : public PictureWriter {
 public:
  TiffWriter(const PictureHead& head, std::span<const Color> colors, Sink& file)
      : head_(head),
        file_(file),
        starts_((head.height + head.band_rows - 1) / head.band_rows),
        sizes_(starts_.size()) {
    constexpr std::size_t indices = 256;
    color_map_.resize(3 * indices);
    for (std::size_t i = 0; i < colors.size(); ++i) {
      constexpr std::size_t to_16_bits = 257;
      color_map_[i] = to_16_bits * colors[i].red;
      color_map_[indices + i] = to_16_bits * colors[i].green;
      color_map_[2 * indices + i] = to_16_bits * colors[i].blue;
    }
    add(directory());
  }

  std::function<void()> take(Pixels band) override {
    BATIKROOT_EXPECTS(band.channels == 1);
    std::string strip;
    for (int row = 0; row < band.height; ++row) pack_row(band.row(row), strip);
    return [this, packed = std::move(strip)] {
      starts_[strips_] = size_;
      sizes_[strips_++] = packed.size();
      add(packed);
    };
  }

  void finish() override {
    target().overwrite(0, directory());
    if (!file_.can_overwrite()) file_.write(held_.bytes());
  }

 private:
  Sink& target() { return file_.can_overwrite() ? file_ : held_; }

  void add(std::string_view bytes) {
    target().write(bytes);
    size_ += bytes.size();
  }

  std::string directory() const {
    constexpr std::size_t pack_bits = 32773;
    constexpr std::size_t indexed = 3;
    constexpr std::size_t inch = 2;
    constexpr std::size_t parts = 10'000;
    const auto dpi = static_cast<std::size_t>(std::lround(head_.metadata.dpi * parts));
    const auto whole = [](int value) { return std::vector{static_cast<std::size_t>(value)}; };
    const std::string xmp = recipe_for_xmp(head_.metadata.recipe);
    return directory_of({
        tag_of(256, Tag::long_word, whole(head_.width)),      // ImageWidth
        tag_of(257, Tag::long_word, whole(head_.height)),     // ImageLength
        tag_of(258, Tag::word, {8}),                          // BitsPerSample
        tag_of(259, Tag::word, {pack_bits}),                  // Compression
        tag_of(262, Tag::word, {indexed}),                    // PhotometricInterpretation
        tag_of(273, Tag::long_word, starts_),                 // StripOffsets
        tag_of(277, Tag::word, {1}),                          // SamplesPerPixel
        tag_of(278, Tag::long_word, whole(head_.band_rows)),  // RowsPerStrip
        tag_of(279, Tag::long_word, sizes_),                  // StripByteCounts
        tag_of(282, Tag::fraction, {dpi, parts}),             // XResolution
        tag_of(283, Tag::fraction, {dpi, parts}),             // YResolution
        tag_of(296, Tag::word, {inch}),                       // ResolutionUnit
        tag_of(320, Tag::word, color_map_),                   // ColorMap
        {700, Tag::byte, xmp.size(), xmp},                    // XMP
    });
  }

  PictureHead head_;
  Sink& file_;
  MemorySink held_;  ///< For a file that cannot go back to its directory.
  std::vector<std::size_t> color_map_;
  std::vector<std::size_t> starts_;
  std::vector<std::size_t> sizes_;
  std::size_t strips_ = 0;
  std::size_t size_ = 0;
};

}  // namespace

std::unique_ptr<PictureWriter> tiff_writer(const PictureHead& head, std::span<const Color> colors,
                                           Sink& file) {
  return std::make_unique<TiffWriter>(head, colors, file);
}

}  // namespace batikroot::encode
