// What a design can be written as. `generate`, `batch` and `verify` all read the one table.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

#include "core/sink.hpp"
#include "jobs/drawing.hpp"
#include "jobs/picture_size.hpp"
#include "jobs/pictures.hpp"

namespace batikroot::jobs {

/// The last stage that a format is made from. Its number is how many hashes a manifest pins.
enum class Stage : std::uint8_t { skeleton = 1, scene, pixels };

struct Format {
  std::string_view name;
  std::array<std::string_view, 2> extensions;  ///< The second may be empty.
  Stage stage;
  bool holds_recipe = true;
  /// Throws an `InputError` for what it cannot hold, before any work is done.
  void (*admit)(const preset::Design&) = nullptr;

  /// At `Stage::pixels`. All such files share one drawing of the picture.
  std::unique_ptr<encode::PictureWriter> (*open)(const encode::PictureHead&, Sink&) = nullptr;
  /// At the other stages.
  void (*write)(Drawing&, Sink&, Workload&) = nullptr;
  /// With `write`: a hash of what a file draws, which is the same from every machine.
  std::string (*substance)(std::string_view bytes) = nullptr;

  /// For a format with pixels: the density that it stores for the one that is asked for.
  double (*stored_dpi)(double) = nullptr;
};

/// By an extension in lower case and without its dot, or else null.
const Format* format_named(std::string_view extension);
std::span<const Format> all_formats();
std::vector<std::string_view> extensions();

/// By the extension. A stream or a device with none takes PNG. Throws `InputError`.
const Format& format_of(const std::filesystem::path& path);

struct FormatFile {
  const Format& format;
  Sink& sink;
};

/// Gives the hash of the pixels if a file is at that stage, and otherwise nothing.
std::string write_formats(Drawing& drawing, const std::vector<FormatFile>& files,
                          Workload& workload);

}  // namespace batikroot::jobs
