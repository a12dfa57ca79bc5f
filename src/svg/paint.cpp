#include "svg/paint.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace batikroot::svg {
namespace {

constexpr Rgba pattern_grey{0.5F, 0.5F, 0.5F, 1};

struct GradientStop {
  double offset;
  Rgba color;
};

Rgba plain_color(std::string_view text, const Style& style) {
  return parse_color(is_word(text, "currentcolor") ? style[Property::color] : text)
      .value_or(Rgba{});
}

bool is_gradient(const Element* element) {
  return element != nullptr &&
         (element->name == "linearGradient" || element->name == "radialGradient");
}

/// A gradient with no stops has those of the one that it refers to.
std::vector<GradientStop> stops_of(const Element* gradient, const Document& document,
                                   Tally& tally) {
  std::vector<GradientStop> stops;
  for (std::size_t hops = 0; stops.empty() && is_gradient(gradient); ++hops) {
    if (hops == depth_bound.most) break;
    const Style inherited = Style::in_place(*gradient, tally);
    tally.work.spend(gradient->children.size());
    for (const Element* stop : gradient->children) {
      if (stop->name != "stop") continue;
      const Style style(*stop, inherited, tally);
      const double offset = parse_fraction((*stop)["offset"]).value_or(0);
      stops.push_back({std::max(offset, stops.empty() ? 0 : stops.back().offset),
                       plain_color(style[Property::stop_color], style) *
                           style.fraction(Property::stop_opacity)});
    }
    if (stops.empty()) gradient = document.find((*gradient)["href"], tally);
  }
  return stops;
}

Rgba mean_of(const std::vector<GradientStop>& stops) {
  GradientStop last{0, stops.front().color};
  Rgba sum;
  for (const GradientStop& stop : stops) {
    sum = sum + (last.color + stop.color) * ((stop.offset - last.offset) / 2);
    last = stop;
  }
  return sum + last.color * (1 - last.offset);
}

/// Whether it paints in one place and not in another.
bool fades_out(const std::vector<GradientStop>& stops, bool in_mask) {
  const auto shows = [&](const GradientStop& stop) {
    return (in_mask ? stop.color.luminance() : stop.color.alpha) >= least_alpha;
  };
  return std::ranges::any_of(stops, shows) && !std::ranges::all_of(stops, shows);
}

}  // namespace

Rgba flat_color(std::string_view paint, const Style& style, bool in_mask, const Document& document,
                Tally& tally) {
  Scanner in(paint);
  const std::optional<std::string_view> address = take_url(in);
  const Element* const server = address ? document.find(*address, tally) : nullptr;
  if (server != nullptr && server->name == "pattern") {
    tally.warn("a pattern is drawn as flat grey; convert the pattern to paths");
    return pattern_grey;
  }
  const std::vector<GradientStop> stops = stops_of(server, document, tally);
  if (stops.empty()) return plain_color(trimmed(in.rest()), style);
  if (fades_out(stops, in_mask)) {
    tally.warn("a gradient that fades out is drawn evenly or not at all; give it a flat colour");
  }
  return mean_of(stops);
}

}  // namespace batikroot::svg
