#pragma once

#include <span>

#include "core/palette.hpp"
#include "encode/picture_writer.hpp"

namespace batikroot::encode {

/// A baseline TIFF whose one channel holds indices into `colors`, with a strip for each band.
std::unique_ptr<PictureWriter> tiff_writer(const PictureHead& head, std::span<const Color> colors,
                                           Sink& file);

}  // namespace batikroot::encode
