// What a design can be written as.
#pragma once

#include <cstdint>
#include <filesystem>

#include "core/sink.hpp"
#include "jobs/drawing.hpp"

namespace batikroot::jobs {

enum class Format : std::uint8_t { png, jpeg, svg, rsml, skeleton };

/// By the extension. A stream or a device with none takes PNG. Throws `InputError`.
Format format_of(const std::filesystem::path& path);

/// For the formats that have no pixels.
void write_text(Drawing& drawing, Format format, Sink& sink);

}  // namespace batikroot::jobs
