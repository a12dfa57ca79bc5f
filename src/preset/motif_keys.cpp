#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

using namespace std::string_view_literals;

constexpr std::array form_names{"petal"sv, "disc"sv, "stamen"sv, "curl"sv};
constexpr std::array side_names{"both"sv, "left"sv, "right"sv};
constexpr std::array isen_names{"none"sv,  "cecek"sv, "sawut"sv, "galaran"sv,   "rays"sv, "vein"sv,
                                "beads"sv, "ukel"sv,  "sisik"sv, "gringsing"sv, "inlay"sv};

void describe_isen(Keys& keys, compose::Isen& isen) {
  keys.choice({"type", "The filler."}, isen.type, isen_names);
  keys.choice({"ink", "Its ink."}, isen.ink, ink_names);
  keys.interval({"span", "The stretch that it fills: base to tip, or a disc's centre to rim."},
                isen.span, {0, 1});
  keys.choice({"side", "The half of a petal that it fills."}, isen.side, side_names);
}

void describe_arrangement(Keys& keys, compose::Part& part) {
  keys.integer({"count", "How many."}, part.count, {1, 96});
  keys.number({"spread", "360 makes a ring; less makes a fan of that many degrees."}, part.spread,
              {0, 360});
  keys.number({"turn", "Degrees that the ring or fan is turned."}, part.turn, {-360, 360});
  keys.point({"at", "Its centre: to the right, and towards the top."}, part.at, {-2, 2});
  keys.number({"start", "Distance from that centre to each form's base."}, part.start, {0, 2});
  keys.number({"flare", "Degrees that the outermost of a fan bend outwards."}, part.flare,
              {-360, 360});
  keys.number({"falloff", "Share by which the outermost of a fan are shorter."}, part.falloff,
              {-1, 0.9});
}

void describe_part(Keys& keys, compose::Part& part) {
  keys.choice({"form", "What is drawn."}, part.form, form_names);
  describe_arrangement(keys, part);
  keys.number({"length", "From base to tip, for all but a disc."}, part.length, {0.01, 3});
  keys.number({"width", "Across a petal, a disc, a curl or a stamen's head."}, part.width,
              {0.01, 3});
  keys.number({"belly", "Where along a petal it is widest."}, part.belly, {0.1, 0.95});
  keys.number({"point", "A petal's tip: 0 round, 0.5 pointed, 1 drawn out."}, part.point, {0, 1});
  keys.number({"bend", "Degrees that the spine turns from base to tip."}, part.bend, {-200, 200});
  keys.number({"hook", "Further degrees that it turns near the tip."}, part.hook, {-200, 200});
  keys.integer({"lobes", "Scallops along each edge of a petal, or around a disc."}, part.lobes,
               {0, 64});
  keys.number({"lobe_depth", "Their depth, as a share of the half-width."}, part.lobe_depth,
              {0, 0.9});
  keys.choice({"fill", "The ink inside."}, part.fill, ink_names);
  keys.choice({"outline", "The ink of the outline, and of a stamen's stalk."}, part.outline,
              ink_names);
  describe_fillers(keys, part.isen);
  keys.number({"min_size", "A motif smaller than this, in canvas units, leaves the part out."},
              part.min_size, {0, 1000});
  describe_idle_keys(keys, part);
}

}  // namespace

void describe_fillers(Keys& keys, std::vector<compose::Isen>& fillers) {
  keys.list({"isen", "Fillers inside it, drawn in order."}, fillers, describe_isen);
  keys.require(fillers.size() <= 16, "isen", "must have at most 16 fillers");
}

void describe_motif(Keys& keys, compose::Motif& motif) {
  keys.text({"name", "A label."}, motif.name);
  keys.interval({"sizes", "The sizes, in canvas units, that it is chosen for."}, motif.sizes,
                {0, 1000});
  keys.number({"weight", "How often it is chosen, against the others that suit."}, motif.weight,
              {0.001, 1000});
  keys.number({"stalk", "How far below a flower's centre its stalk ends."}, motif.stalk, {0, 1});
  keys.choices({"dyes", "Each copy swaps the first of these inks with one drawn from the list."},
               motif.dyes, ink_names);
  keys.list({"parts", "Forms, drawn in order."}, motif.parts, describe_part);
  keys.require(!motif.parts.empty() && motif.parts.size() <= 64, "parts",
               "must have 1 to 64 parts");
}

}  // namespace batikroot::preset
