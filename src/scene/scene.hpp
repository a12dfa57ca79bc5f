// The finished drawing of one tile, in canvas units. It holds no randomness, colour or pixel size.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/canvas.hpp"
#include "core/palette.hpp"

namespace batikroot {

struct Vertex {
  float x = 0;
  float y = 0;
  float radius = 0;  ///< Half the width of a stroke here, or a dot's radius. 0 in a fill.
};

constexpr Point place_of(Vertex vertex) {
  return {vertex.x, vertex.y};
}

/// A box that holds all that the vertices cover.
Box reach_of(std::span<const Vertex> vertices);

enum class Shape : std::uint8_t {
  /// One vertex.
  dot,
  /// Two or more vertices: all that a disc covers as it moves from each to the next, its radius
  /// changing evenly. So caps and joins are round. A closed line repeats its first vertex.
  stroke,
  /// Three or more vertices: a closed polygon that does not cross itself, wound either way. It
  /// may run out to a hole or an island, round it, and back along the same line.
  fill,
};

/// What a mark is to the batik maker. It moves no pixel, and is not hashed.
enum class Role : std::uint8_t {
  contour,   ///< The wax line round a form (klowong), or a root or a stalk.
  isen,      ///< The finer wax of a filler or a ground.
  dye,       ///< An area of colour.
  clearing,  ///< Bare ground, which hides what lies beneath.
  crack,     ///< Dye that seeped through broken wax.
};

/// Opaque, and drawn over all the marks before it.
struct Mark {
  std::uint32_t first = 0;  ///< Index into `Scene::vertices`.
  std::uint32_t count = 0;
  Shape shape = Shape::dot;
  Ink ink = Ink::line;
  Role role = Role::contour;
};

/// A run of marks that an editor shows as one group. It lasts until the next layer begins.
struct Layer {
  std::string name;  ///< Lower-case ASCII, unique in the scene.
  std::uint32_t first_mark = 0;
};

/// Marks lie over a canvas of `Ink::ground` and are cut off at its edges. Where the canvas wraps,
/// a mark that crosses an edge is already there again at the other side. All numbers are finite.
struct Scene {
  Canvas canvas;
  std::vector<Layer> layers;
  std::vector<Mark> marks;
  std::vector<Vertex> vertices;

  std::span<const Vertex> vertices_of(const Mark& mark) const {
    return {vertices.data() + mark.first, mark.count};
  }

  /// A stroke of even width, or for one point a dot.
  void add_line(std::span<const Point> path, double width, Ink ink, Role role = Role::contour);
};

/// The ground, and then the other inks that its marks have, in their own order.
std::vector<Ink> inks_in(const Scene& scene);

/// Whether it is as described here, but for polygons that cross themselves.
bool is_sound(const Scene& scene);

std::string hash_of(const Scene& scene);

}  // namespace batikroot
