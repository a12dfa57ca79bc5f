#include "encode/picture_writer.hpp"

#include <vector>

#include "encode/png_chunk.hpp"

namespace batikroot::encode {
namespace {

/// In pixels. A larger PNG is streamed rather than held whole for stb_image_write.
constexpr std::size_t largest_held_png = std::size_t{2048} * 2048;

class HeldPicture final : public PictureWriter {
 public:
  using Encode = std::string (*)(Pixels, const PictureHead&);

  HeldPicture(const PictureHead& head, Sink& file, Encode encode)
      : head_(head), file_(file), encode_(encode) {
    whole_.reserve(Pixels(head.width, head.height, head.channels, nullptr).size());
  }

  std::function<void()> take(Pixels band) override {
    return [this, band] { whole_.insert(whole_.end(), band.bytes, band.bytes + band.size()); };
  }

  void finish() override {
    file_.write(encode_({head_.width, head_.height, head_.channels, whole_.data()}, head_));
  }

 private:
  PictureHead head_;
  Sink& file_;
  Encode encode_;
  std::vector<std::uint8_t> whole_;
};

class StreamedPng final : public PictureWriter {
 public:
  StreamedPng(const PictureHead& head, Sink& file) : file_(file) {
    constexpr char bit_depth = 8;
    const char color_type = head.channels == 1 ? 0 : 2;
    const std::string header = big_endian(head.width, 4) + big_endian(head.height, 4) + bit_depth +
                               color_type + std::string(3, '\0');
    file.write(std::string(png_signature) + png_chunk("IHDR", header) +
               png_metadata(head.metadata) + png_chunk("IDAT", ZlibFrame::header));
  }

  std::function<void()> take(Pixels band) override {
    static constexpr std::uint8_t no_filter = 0;
    std::vector<Bytes> parts;
    for (int row = 0; row < band.height; ++row) {
      parts.emplace_back(&no_filter, 1);
      parts.push_back(band.row(row));
    }
    return [this, compressed = deflate(parts)] {
      frame_.add(compressed);
      file_.write(png_chunk("IDAT", compressed.blocks));
    };
  }

  void finish() override {
    file_.write(png_chunk("IDAT", frame_.trailer()) + png_chunk("IEND", ""));
  }

 private:
  Sink& file_;
  ZlibFrame frame_;
};

}  // namespace

std::unique_ptr<PictureWriter> png_writer(const PictureHead& head, Sink& file) {
  if (static_cast<std::size_t>(head.width) * head.height > largest_held_png) {
    return std::make_unique<StreamedPng>(head, file);
  }
  return std::make_unique<HeldPicture>(head, file, [](Pixels image, const PictureHead& of) {
    return png_bytes(image, of.metadata);
  });
}

std::unique_ptr<PictureWriter> jpeg_writer(const PictureHead& head, Sink& file) {
  return std::make_unique<HeldPicture>(head, file, [](Pixels image, const PictureHead& of) {
    return jpeg_bytes(image, of.quality, of.metadata);
  });
}

}  // namespace batikroot::encode
