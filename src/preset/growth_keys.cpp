#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

using namespace std::string_view_literals;

constexpr std::array model_names{"fibrous"sv, "lsystem"sv, "wheat"sv};
constexpr std::array schedule_names{"stepwise"sv, "cascade"sv};
constexpr std::array shape_names{"none"sv, "circle"sv, "rectangle"sv, "polygon"sv, "svg"sv};
constexpr std::array layout_names{"single"sv, "scatter"sv, "random"sv, "radial"sv,
                                  "center"sv, "fixed"sv,   "none"sv};
constexpr Interval coordinates{-100'000, 100'000};
constexpr Interval counts{1, 1'000'000};
constexpr double fitted_margin = 50;

void describe_paper_model(Keys& keys, grow::Fibrous& model) {
  keys.integer({"iterations", "Rounds of growth."}, model.iterations, {0, 1'000'000});
  keys.number({"split_percent", "Chance that a tip splits in two."}, model.split_percent, {0, 100});
  keys.advise(model.split_percent <= 0 || model.split_percent >= 1, "split_percent",
              "is below 1, but it is a percentage: write 15, not 0.15, for 15%");
  keys.number({"die_percent", "Chance that a new tip dies and flowers."}, model.die_percent,
              {0, 100});
  keys.number({"deviation", "Width in degrees of the range that a new heading is drawn from."},
              model.deviation, {0, 360});
  keys.number({"direction", "Heading of the stems, where the layout does not choose it."},
              model.direction, {-360, 360});
  keys.number({"direction_weight", "Pull of a stem's direction on each new heading."},
              model.direction_weight, {0, 1});
  keys.interval({"length", "Length of a segment."}, model.length, {0.01, 10'000});
  keys.choice({"schedule", "Whether one child of a split acts again at once (`cascade`)."},
              model.schedule, schedule_names);
  keys.require(model.schedule != grow::Schedule::cascade || model.split_percent < 100,
               "split_percent", "must be below 100 with the cascade schedule");
}

void describe_extensions(Keys& keys, grow::Fibrous& model) {
  keys.integer({"trunk", "First iterations in which a stem neither splits nor dies."}, model.trunk,
               {1, 1'000'000});
  keys.flag({"leaders",
             "Each stem keeps a leading tip that never dies, acts first and splits without turning "
             "much."},
            model.leaders);
  keys.number({"split_angle", "Degrees that each child of a split turns away from the other."},
              model.split_angle, {0, 90});
  keys.number({"curl", "Degrees added to each step's heading, so that roots sweep and coil."},
              model.curl, {-90, 90});
  keys.number(
      {"curl_period", "Steps in which the curl swings left, right and back. 0 never swings."},
      model.curl_period, {0, 1000});
  keys.stored_if(model.swerve < 180, [&] {
    keys.number({"swerve",
                 "The most degrees that a step turns aside from what is in its way. A root that "
                 "needs more ends there."},
                model.swerve, {0, 180});
  });
  keys.numbers({"flower_room",
                "Radii that a dying tip tries to reserve for its flower, given spacing. With no "
                "room for any it lives on."},
               model.flower_room, {1, 1000});
  keys.require(model.flower_room.size() <= 16, "flower_room", "must have at most 16 radii");
  keys.number({"flower_gap", "Distance kept between reserved flowers, in radii of the new one."},
              model.flower_gap, {0, 10});
  keys.number(
      {"seed_room", "Radius around each seed that other plants keep out of, given spacing."},
      model.seed_room, {0, 1000});
  keys.integer({"prune", "Flowerless side roots of this many segments or fewer are removed."},
               model.prune, {0, 100});
  keys.number({"regrow",
               "New roots sprout towards any place this far from the nearest, given spacing. 0 is "
               "off."},
              model.regrow, {0, 1000});
  keys.integer({"rotations", "Copies of each plant, turned about its seed."}, model.rotations,
               {1, 24});
  keys.flag({"mirror", "Also reflects each plant about its direction."}, model.mirror);
}

void describe_stencil(Keys& keys, grow::Enclosure& wall) {
  keys.shorthand([&] {
    std::string file;
    keys.text(
        {"file", "An SVG drawing. It is fitted to the canvas unless `center` and `size` place it."},
        file);
    keys.check("file", [&] {
      if (keys.given("file")) wall.outlines = load_artwork(keys, file).silhouette.rings;
    });
  });
  std::vector<Path> stored = wall.outlines;
  keys.paths({"outlines",
              "What a recipe stores of that file: each piece, and then its holes, which run the "
              "other way round."},
             stored, {-1, 1});
  if (!keys.given("file")) wall.outlines = std::move(stored);
  keys.require(!wall.outlines.empty(), "file", "must name an SVG file for the svg shape");
  keys.require(are_outlines(wall.outlines), "outlines",
               "must each have 3 or more corners, with an area, and 20000 corners at most");
  wall.has_center |= keys.given("center");
  wall.has_size |= keys.given("size");
}

void describe_enclosure(Keys& keys, grow::Enclosure& enclosure) {
  using grow::EnclosureShape;
  if (keys.given("file")) enclosure.shape = EnclosureShape::svg;
  keys.choice({"shape", "The form of the wall. With a `file` the default is `svg`."},
              enclosure.shape, shape_names);
  const bool circle = enclosure.shape == EnclosureShape::circle;
  const bool rectangle = enclosure.shape == EnclosureShape::rectangle;
  const bool svg = enclosure.is_stencil();
  keys.when(circle || rectangle || svg, "shape is circle, rectangle or svg", [&] {
    keys.point({"center", "The middle."}, enclosure.center, coordinates);
  });
  keys.when(circle, "shape is circle", [&] {
    keys.number({"radius", "From the middle to the wall."}, enclosure.radius, {1, 100'000});
  });
  keys.when(rectangle || svg, "shape is rectangle or svg", [&] {
    keys.point({"size", "Width and height. A drawing keeps its proportions within them."},
               enclosure.size, {1, 100'000});
  });
  keys.when(svg, "shape is svg", [&] { describe_stencil(keys, enclosure); });
  keys.when(enclosure.shape == EnclosureShape::polygon, "shape is polygon", [&] {
    keys.points({"points", "The corners, in order."}, enclosure.points, coordinates);
    keys.require(enclosure.points.size() >= 3 && enclosure.points.size() <= 256, "points",
                 "must have 3 to 256 corners");
    keys.advise(!enclosure.crosses_itself(), "points",
                "make a wall that crosses itself, so that growth and drawing may disagree on its "
                "inside: give the corners in their order round the shape");
  });
  keys.stored_if(!enclosure.copies.empty(), [&] {
    keys.points({"copies", "The same shape stands again at each of these offsets."},
                enclosure.copies, coordinates);
  });
  keys.require(enclosure.copies.size() <= grow::Enclosure::most_copies, "copies",
               "must have at most 63 offsets");
}

void describe_layout(Keys& keys, grow::Layout& layout) {
  keys.choice({"type",
               "How places and directions are chosen. With `none`, only leading motifs put out "
               "stems. For `lsystem` and `wheat` the default is `center`."},
              layout.type, layout_names);
  keys.integer({"count", "Places, for `single`, `scatter` and `random`."}, layout.count, counts);
  keys.integer({"groups", "Places, for `radial`."}, layout.groups, counts);
  keys.integer({"stems", "Stems around each place, for `radial`."}, layout.stems, counts);
  keys.points({"points", "Places, for `fixed`."}, layout.points, coordinates);
  keys.require(layout.type != grow::LayoutType::fixed || !layout.points.empty(), "points",
               "must give at least one place for the fixed layout");
  keys.integer({"tuft", "Stems at each place, for all but `radial`."}, layout.tuft, counts);
  keys.number({"fan", "Degrees that a tuft spreads over."}, layout.fan, {0, 360});
  keys.number({"spread", "0 leaves random places to chance; 1 keeps them evenly apart."},
              layout.spread, {0, 1});
  keys.number({"margin",
               "Distance from the edge that places, or a fitted plant, keep. For `lsystem` and "
               "`wheat` the default is 50."},
              layout.margin, {0, 100'000});
  // A preset that gives all four is ready for whichever layout is set.
  if (keys.given("groups") && keys.given("stems") && keys.given("count") && keys.given("tuft")) {
    keys.spare({"groups", "stems", "count", "tuft", "fan"});
  }
}

}  // namespace

void describe_placing(Keys& keys, double& size, grow::View& view) {
  keys.number({"size", "From a seed to its farthest tip, when fitted in any layout but `center`."},
              size, {1, 100'000});
  keys.number({"view", "Degrees that the plant is turned about the vertical."}, view.turn,
              {-360, 360});
  keys.number({"tilt", "Degrees from above that it is seen."}, view.tilt, {-90, 90});
}

void describe_growth(Keys& keys, Scheme& scheme) {
  grow::Growth& growth = scheme.growth;
  keys.section({"growth", "How the plants grow."}, [&] {
    keys.choice({"model", "The growth model."}, growth.model, model_names);
    keys.when(growth.model == grow::Model::fibrous, "model is fibrous", [&] {
      describe_paper_model(keys, growth.fibrous);
      describe_extensions(keys, growth.fibrous);
    });
    keys.when(growth.model == grow::Model::lsystem, "model is lsystem",
              [&] { describe_lsystem(keys, growth.lsystem); });
    keys.when(growth.model == grow::Model::wheat, "model is wheat",
              [&] { describe_wheat(keys, growth.wheat); });
    if (keys.given("model") && growth.model != grow::Model::fibrous) {
      scheme.layout.type = grow::LayoutType::center;
      scheme.layout.margin = fitted_margin;
    }
    keys.number({"spacing", "Clearance that roots keep. At 0 they ignore each other."},
                scheme.spacing, {0, 1000});
    keys.section({"container", "A wall that roots stay inside and follow."},
                 [&] { describe_enclosure(keys, scheme.container); });
    const bool symmetric = growth.fibrous.rotations > 1 || growth.fibrous.mirror;
    keys.advise(!symmetric || !scheme.container.is_stencil(), "rotations",
                "and mirror keep a plant symmetric, so it may fill little of the drawing: set them "
                "to 1 and false");
    keys.list({"obstacles", "Shapes that roots go round."}, scheme.obstacles, describe_enclosure);
    keys.require(scheme.obstacles.size() <= 64, "obstacles", "must have at most 64 shapes");
  });
  keys.section({"layout", "Where the plants stand."},
               [&] { describe_layout(keys, scheme.layout); });
}

}  // namespace batikroot::preset
