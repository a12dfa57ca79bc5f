// How far a pen moves while it is up, by the plainest reckoning.
#pragma once

#include <vector>

#include "geometry/path.hpp"

namespace batikroot::test {

inline double travel_of(const std::vector<Path>& paths, Point pen) {
  double travel = 0;
  for (const Path& path : paths) {
    travel += distance(pen, path.front());
    pen = path.back();
  }
  return travel;
}

/// If it always went on to the nearest end of a path.
inline double greedy_travel(const std::vector<Path>& paths, Point pen) {
  std::vector<Point> ends;
  for (const Path& path : paths) ends.insert(ends.end(), {path.front(), path.back()});
  double travel = 0;
  for (std::size_t left = ends.size(); left > 0; left -= 2) {
    std::size_t nearest = 0;
    double least = Box::far;
    for (std::size_t end = 0; end < left; ++end) {
      if (const double hop = distance(pen, ends[end]); hop < least) least = hop, nearest = end;
    }
    travel += least;
    pen = ends[nearest ^ 1U];
    ends[nearest] = ends[left - 1];
    ends[nearest ^ 1U] = ends[left - 2];
  }
  return travel;
}

}  // namespace batikroot::test
