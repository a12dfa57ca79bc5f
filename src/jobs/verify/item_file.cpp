#include "jobs/verify/item_file.hpp"

#include <algorithm>
#include <mutex>

#include "core/input_file.hpp"
#include "encode/png_rows.hpp"
#include "jobs/formats.hpp"
#include "jobs/picture_size.hpp"
#include "jobs/pictures.hpp"
#include "jobs/verify/difference.hpp"

namespace batikroot::verification {
namespace {

constexpr std::size_t largest_item = std::size_t{8} << 30U;

constexpr const char* other_picture = "the file is not the pinned picture";
constexpr const char* unreadable_picture = "the file is damaged, or is no picture";

std::mutex decoding_whole;  ///< So that one decoded picture is in memory at a time.

std::string fault_of_png(std::string_view bytes, const std::string& pixel_hash, raster::Size size) {
  const std::optional<encode::PngContents> png = encode::read_png(bytes);
  if (!png) return unreadable_picture;
  if (png->width != static_cast<std::size_t>(size.width()) ||
      png->height != static_cast<std::size_t>(size.height())) {
    return other_picture;
  }
  jobs::PixelHasher streamed(size.width(), size.height());
  if (encode::for_each_plain_row(*png, [&](encode::Bytes rgb) { streamed.add(rgb); })) {
    return streamed.digest() == pixel_hash ? "" : other_picture;
  }
  const std::lock_guard lock(decoding_whole);
  const std::optional<Image> image = decode_image(bytes);
  if (!image) return "the file is damaged, or has been saved again and is too large to compare";
  jobs::PixelHasher whole(size.width(), size.height());
  whole.add(image->rgb);
  return whole.digest() == pixel_hash ? "" : other_picture;
}

/// From the first table on, which leaves the metadata out.
std::string_view after_metadata(std::string_view jpeg) {
  return jpeg.substr(std::min(jpeg.find("\xff\xdb"), jpeg.size()));
}

std::string fault_of_jpeg(std::string_view bytes, const MemorySink& fresh) {
  if (bytes.starts_with("\xff\xd8\xff") && bytes.ends_with(after_metadata(fresh.bytes())))
    return "";

  const std::lock_guard lock(decoding_whole);
  const std::optional<Image> found = decode_image(bytes);
  const std::optional<Image> meant = decode_image(fresh.bytes());
  if (!meant) return other_picture;
  if (!found) return unreadable_picture;
  return found->width == meant->width && found->rgb == meant->rgb ? "" : other_picture;
}

}  // namespace

std::string fault_of_file(const std::filesystem::path& file, jobs::Drawing& drawing,
                          const std::string& pixel_hash, const RunOptions& options) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(file, ignored)) return "that name is not a file's";
  const std::string bytes = read_start(file, largest_item);
  const jobs::Format& format = jobs::format_of(file);
  if (format.name == "PNG") {
    return fault_of_png(bytes, pixel_hash, jobs::picture_size(drawing.design()));
  }
  MemorySink fresh;
  jobs::Workload workload(options);
  jobs::write_formats(drawing, {{format, fresh}}, workload);
  if (format.name == "JPEG") return fault_of_jpeg(bytes, fresh);
  const bool same = format.substance(bytes) == format.substance(fresh.bytes());
  return same ? "" : "the file is not the pinned drawing";
}

}  // namespace batikroot::verification
