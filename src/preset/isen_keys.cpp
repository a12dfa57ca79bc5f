#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

using namespace std::string_view_literals;

constexpr std::array side_names{"both"sv, "left"sv, "right"sv};
constexpr std::array margin_names{"all"sv, "left"sv, "right"sv, "tip"sv};
constexpr std::array isen_names{"none"sv,   "cecek"sv,  "sawut"sv,   "galaran"sv, "rays"sv,
                                "vein"sv,   "beads"sv,  "ukel"sv,    "sisik"sv,   "gringsing"sv,
                                "inlay"sv,  "dye"sv,    "lining"sv,  "stitch"sv,  "comb"sv,
                                "barbs"sv,  "fronds"sv, "strokes"sv, "speckle"sv, "string"sv,
                                "scales"sv, "drop"sv};

void describe_fitting(Keys& keys, compose::Isen& isen) {
  keys.interval({"across", "The stretch that it fills from the right edge, at -1, to the left."},
                isen.across, {-1, 1});
  keys.choice({"edge", "The part of the outline that `depth` is measured from."}, isen.edge,
              margin_names);
  keys.interval({"depth", "How far from that edge it lies, in widths of the pen."}, isen.depth,
                {0, compose::Isen::deepest});
  keys.number({"clear", "Widths of the pen that it keeps from the whole outline."}, isen.clear,
              {0, 100});
  keys.number({"size", "Of its marks, against their usual size."}, isen.size, {0.1, 20});
  keys.number({"fade", "The size of the last marks, or of a stroke's end, against the first."},
              isen.fade, {0, 10});
  keys.number({"pitch", "From one mark to the next, in widths of the pen."}, isen.pitch,
              {0.8, 100});
  keys.number({"slant", "How far barbs and fronds lean towards the tip."}, isen.slant, {-10, 10});
  keys.number({"flames", "How deeply a dye's far end is toothed, as a share of its span."},
              isen.flames, {0, 1});
  keys.integer({"trail", "Dots after each of the strokes."}, isen.trail, {0, 16});
  describe_optional_ink(
      keys, {"trim", "A line round a dye, a drop or each dot; the ink of a scale's dot."},
      isen.trim);
}

void describe_isen(Keys& keys, compose::Isen& isen) {
  keys.choice({"type", "The filler. Those from `dye` on are fitted."}, isen.type, isen_names);
  keys.choice({"ink", "Its ink."}, isen.ink, ink_names);
  keys.interval({"span", "The stretch that it fills: base to tip, or a disc's centre to rim."},
                isen.span, {0, 1});
  keys.choice({"side", "The half of a petal that it fills."}, isen.side, side_names);
  keys.when(compose::is_fitted(isen.type), "type is a fitted filler",
            [&] { describe_fitting(keys, isen); });
  describe_idle_keys(keys, isen);
}

}  // namespace

void describe_fillers(Keys& keys, std::vector<compose::Isen>& fillers) {
  keys.list({"isen", "Fillers inside it, drawn in order."}, fillers, describe_isen);
  keys.require(fillers.size() <= 16, "isen", "must have at most 16 fillers");
}

}  // namespace batikroot::preset
