#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

using namespace std::string_view_literals;

constexpr std::array ground_names{"plain"sv, "dots"sv,    "kawung"sv,   "parang"sv,
                                  "ukel"sv,  "truntum"sv, "gringsing"sv};
constexpr std::array border_names{"pinggir"sv, "tumpal"sv};
constexpr std::array edge_names{"all"sv,    "top-bottom"sv, "left-right"sv, "top"sv,
                                "bottom"sv, "left"sv,       "right"sv};
constexpr Interval percent{0, 100};
constexpr Interval motif_sizes{1, 1000};

void describe_motifs(Keys& keys, Key key, std::vector<compose::Motif>& motifs,
                     std::vector<std::string_view> defaults) {
  keys.list(key, motifs, describe_motif, {"motifs", std::move(defaults)});
}

void describe_roots(Keys& keys, compose::Roots& roots) {
  keys.interval({"width", "Of the finest and of the thickest root."}, roots.taper.width,
                {0.05, 200});
  keys.number({"thickness", "How fast a root widens with the length that it feeds."},
              roots.taper.thickness, {0, 100});
  keys.number({"taper", "The power of that length."}, roots.taper.power, {0, 1});
  keys.choice({"fill", "The ink inside a thick root."}, roots.fill, ink_names);
  keys.choice({"outline", "The ink of its outline, and of a fine root."}, roots.outline, ink_names);
  keys.number({"casing", "Bare ground on each side of a root that passes over another."},
              roots.casing, {0, 20});
}

void describe_ground(Keys& keys, compose::Ground& ground) {
  keys.choice({"type", "The pattern."}, ground.type, ground_names);
  keys.number({"cell", "Size of its unit, snapped to fit the canvas. 0 is the type's usual size."},
              ground.cell, {0, 10'000});
  keys.number({"gap", "How far short of the figure it stops."}, ground.gap, {0, 50});
  keys.choice({"ink", "The ink of its lines and dots."}, ground.ink, ink_names);
  keys.choice({"fill", "The ink of its filled shapes."}, ground.fill, ink_names);
}

void describe_border(Keys& keys, compose::Border& border) {
  keys.choice({"type", "A narrow band, or a row of tall triangles."}, border.type, border_names);
  keys.choice({"edges", "Where it runs."}, border.edges, edge_names);
  keys.number({"width", "From its outer to its inner side."}, border.width, {4, 10'000});
  describe_motifs(keys, {"motifs", "Flowers set along it."}, border.motifs, {"melati"});
}

}  // namespace

void describe_dress(Keys& keys, Design& design) {
  compose::Dress& dress = design.dress;
  keys.section({"roots", "How roots and stems are drawn."},
               [&] { describe_roots(keys, dress.roots); });
  keys.section({"seeds", "The dot or medallion at each seed."}, [&] {
    describe_motifs(keys, {"motifs", "Chosen among at random."}, dress.seeds.motifs, {"seed"});
    keys.number({"radius", "Its size."}, dress.seeds.radius, motif_sizes);
  });
  keys.section({"flowers", "The flower at each dead node."}, [&] {
    describe_motifs(keys, {"motifs", "Chosen among at random."}, dress.flowers.motifs, {"melati"});
    keys.interval({"radius", "As large as fits within this, unless growth reserved its room."},
                  dress.flowers.radius, motif_sizes);
  });
  keys.section({"background", "The ground behind the figure."},
               [&] { describe_ground(keys, dress.ground); });
  keys.list({"borders", "Bands from the edge inwards. Plants grow inside them."}, dress.borders,
            describe_border);
  keys.section({"cloth", "The hand and the wax. At 0 each gives flat, exact art."}, [&] {
    keys.number({"hand", "Irregularity of line and dot."}, dress.hand, {0, 1});
    keys.number({"cracks", "Hairlines where the wax broke."}, dress.cracks, {0, 1});
    keys.number({"dye", "Unevenness of the dye; per pixel."}, design.dye, {0, 1});
    keys.number({"weave", "Texture of the threads; per pixel."}, design.weave, {0, 1});
  });
}

}  // namespace batikroot::preset
