// How a plant is dressed as batik. Lengths are canvas units.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "compose/motif/motif.hpp"
#include "core/canvas.hpp"
#include "grow/taper.hpp"

namespace batikroot::compose {

struct Roots {
  grow::Taper taper;
  Ink fill = Ink::primary;
  Ink outline = Ink::line;
  std::vector<Isen> isen;
  double casing = 1.5;
};

struct Seeds {
  std::vector<Motif> motifs;
  double radius = 16;
  bool upright = true;
};

struct Flowers {
  std::vector<Motif> motifs;
  Interval radius{9, 34};
};

/// What finishes a tip that has no flower.
struct Tips {
  std::vector<Motif> buds;
  Interval radius{6, 12};
  double bud_percent = 0;
  double curl_percent = 0;
};

struct Leaves {
  std::vector<Motif> motifs;
  Interval length{24, 78};
  double percent = 0;
  double gap = 2.5;
};

struct Tendrils {
  Interval radius{4, 9};
  double percent = 0;
  Ink ink = Ink::line;
};

/// Root hairs: fine lines that end in dots.
struct Hairs {
  Interval length{4, 10};
  double percent = 0;
  Ink ink = Ink::line;
};

/// Small motifs with no stalk, strewn over what the plants leave bare.
struct Strewn {
  std::vector<Motif> motifs;
  Interval radius{9, 18};
  double gap = 8;
};

enum class GroundType : std::uint8_t { plain, dots, kawung, parang, ukel, truntum, gringsing };

/// Whether the ground is one unbroken pattern, over which the figure must clear its own halo.
constexpr bool is_continuous(GroundType type) {
  return type == GroundType::kawung || type == GroundType::parang || type == GroundType::gringsing;
}

struct Ground {
  GroundType type = GroundType::plain;
  double cell = 0;  ///< 0 is the type's usual size.
  double gap = 4;
  Ink ink = Ink::pattern;
  Ink fill = Ink::tone;
  int echoes = 0;
  double echo_width = 0;
  Ink echo_ink = Ink::pattern;
};

/// How containers and obstacles are drawn.
struct Walls {
  double width = 0;
  Ink fill = Ink::primary;
  std::vector<Isen> isen;
  Ground inside;
  std::vector<Motif> motifs;
};

enum class BorderType : std::uint8_t { pinggir, tumpal };
enum class Edges : std::uint8_t { all, top_bottom, left_right, top, bottom, left, right };

struct Border {
  BorderType type = BorderType::pinggir;
  Edges edges = Edges::all;
  double width = 50;
  bool facing = false;
  Ink fill = Ink::primary;
  std::vector<Motif> motifs;
};

struct Dress {
  Roots roots;
  Seeds seeds;
  Flowers flowers;
  Tips tips;
  Leaves leaves;
  Tendrils tendrils;
  Hairs hairs;
  Strewn strewn;
  Ground ground;
  std::vector<Border> borders;  ///< From the edge inwards.
  Walls walls;
  double pen = 1.6;
  double hand = 0.5;
  double cracks = 0;
};

/// What the borders leave free for plants, if there are any borders.
std::optional<Box> frame_of(const std::vector<Border>& borders, const Canvas& canvas);

}  // namespace batikroot::compose
