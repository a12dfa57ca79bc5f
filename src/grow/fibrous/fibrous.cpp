#include "grow/fibrous.hpp"

#include <span>

#include "grow/fibrous/agents.hpp"
#include "grow/fibrous/regrow.hpp"
#include "grow/layout.hpp"

namespace batikroot::grow {
namespace {

Symmetry symmetry_of(std::span<const Stem> stems, const Fibrous& model, const Layout& layout) {
  const double middle = (stems.front().direction + stems.back().direction) / 2;
  const double axis = layout.type == LayoutType::radial ? model.direction : middle;
  return {stems.front().at, axis, model.rotations, model.mirror};
}

/// The directions of the stems that grow. Of a symmetric plant that is one sector's share.
std::vector<double> directions_of(std::span<const Stem> stems, const Symmetry& symmetry,
                                  const Layout& layout) {
  std::vector<double> directions;
  if (symmetry.copies() == 1) {
    for (const Stem& stem : stems) directions.push_back(stem.direction);
    return directions;
  }
  const double fan = layout.type == LayoutType::radial ? 360 : std::max(layout.fan, 1.0);
  const double sector = std::min(fan, 360.0 / symmetry.turns) / (symmetry.mirror ? 2 : 1);
  const int count = std::max(1, round_to_int(static_cast<double>(stems.size()) * sector / fan));
  const double first = symmetry.mirror ? symmetry.axis : symmetry.axis - sector / 2;
  for (int i = 0; i < count; ++i) directions.push_back(first + sector * (i + 0.5) / count);
  return directions;
}

std::vector<Tip> sow(const Fibrous& model, const Bed& bed, Patch& patch) {
  const std::vector<Stem> stems = place_stems(bed, model.direction);
  const Random streams = bed.random.fork("fibrous");
  std::vector<Tip> tips;
  for (auto first = stems.begin(); first != stems.end();) {
    const auto is_later = [&](const Stem& stem) { return stem.group != first->group; };
    const std::span group(first, std::find_if(first, stems.end(), is_later));
    const Stand* const stand = first->stand;
    // The stems of a reflection grow as copies of these.
    const bool mirrored = stand != nullptr && stand->mirrored;
    first += std::ssize(group) * (mirrored ? 2 : 1);

    const Symmetry symmetry = stand != nullptr
                                  ? Symmetry{{bed.canvas.width / 2, stand->foot.y}, 90, 1, mirrored}
                                  : symmetry_of(group, model, bed.layout);
    patch.add_plant(symmetry, stand == nullptr);
    Random plant_stream = streams.fork(group.front().group);
    // A plant's stems swing together, like a pinwheel, rather than into each other.
    const double curl_phase = model.curl_period > 0 ? plant_stream.between(0, 360) : 90;
    for (const double direction :
         stand != nullptr ? stand->directions : directions_of(group, symmetry, bed.layout)) {
      const std::int32_t seed = patch.add_stem(group.front().at);
      tips.push_back(
          {seed, direction, direction, curl_phase, Random(plant_stream.bits()), model.leaders});
    }
  }
  return tips;
}

}  // namespace

Plant grow_fibrous(const Fibrous& model, const Bed& bed) {
  Patch patch(model, bed);
  grow_stems(model, bed, patch, sow(model, bed, patch));
  patch.prune(0);
  regrow(model, bed, patch);
  return std::move(patch).finish();
}

}  // namespace batikroot::grow
