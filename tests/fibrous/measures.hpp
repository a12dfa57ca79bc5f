// Slow and plain measurements of a plant, which share no code with the growth that they check.
#pragma once

#include <vector>

#include "grow/fibrous.hpp"

namespace batikroot::grow {

struct Segment {
  Point a;
  Point b;
  std::uint32_t group;
};

inline Bed bed_with(Layout layout, std::uint64_t seed = 1) {
  return {.layout = std::move(layout), .random = Random(seed)};
}

inline std::vector<Segment> segments_of(const Plant& plant) {
  std::vector<Segment> segments;
  for (std::size_t i = 0; i < plant.size(); ++i) {
    if (plant.parent(i) < 0) continue;
    segments.push_back({plant.at(plant.parent(i)), plant.at(i), plant.traits[i].group});
  }
  return segments;
}

/// The shifts of a tile's copies within two tiles of it.
inline std::vector<Point> nearby_tiles(const Canvas& canvas) {
  const int reach = canvas.wraps() ? 2 : 0;
  std::vector<Point> shifts;
  for (int row = -reach; row <= reach; ++row) {
    for (int column = -reach; column <= reach; ++column) {
      shifts.push_back(canvas.tile_origin(column, row));
    }
  }
  return shifts;
}

/// The segments of the cloth that lie on or near the first tile, from left to right.
inline std::vector<Segment> cloth_segments(const Plant& plant, const Canvas& canvas,
                                           double margin) {
  std::vector<Segment> near;
  const std::vector<Segment> segments = segments_of(plant);
  for (const Point shift : nearby_tiles(canvas)) {
    for (const Segment& s : segments) {
      if (!canvas.box().grown(margin).contains(s.a + shift)) continue;
      near.push_back({s.a + shift, s.b + shift, s.group});
    }
  }
  std::sort(near.begin(), near.end(),
            [](const Segment& p, const Segment& q) { return p.a.x < q.a.x; });
  return near;
}

/// Calls `visit` for each pair of sorted segments that start within `reach` of each other.
template <class Visit>
void for_close_pairs(const std::vector<Segment>& segments, double reach, Visit visit) {
  const Segment* const end = segments.data() + segments.size();
  for (const Segment* p = segments.data(); p != end; ++p) {
    for (const Segment* q = p + 1; q != end && q->a.x - p->a.x < reach; ++q) {
      if (q->a.y - p->a.y < reach && p->a.y - q->a.y < reach) visit(*p, *q);
    }
  }
}

inline int crossings(const Plant& plant, const Canvas& canvas) {
  int count = 0;
  for_close_pairs(cloth_segments(plant, canvas, 50), 50, [&](const Segment& p, const Segment& q) {
    count += segments_cross(p.a, p.b, q.a, q.b) ? 1 : 0;
  });
  return count;
}

}  // namespace batikroot::grow
