#include "geometry/mesh.hpp"

#include <utility>

#include "core/contract.hpp"

namespace batikroot {

Mesh::Mesh(Path points, int columns)
    : points_(std::move(points)),
      columns_(columns),
      rows_(static_cast<int>(points_.size()) / columns) {
  BATIKROOT_EXPECTS(columns_ >= 2 && rows_ >= 2);
  length_ = length_of(line({0, 0}, {1, 0}, rows_));
}

Point Mesh::at(double u, double v) const {
  const double down = std::clamp(u, 0.0, 1.0) * (rows_ - 1);
  const double along = std::clamp((v + 1) / 2, 0.0, 1.0) * (columns_ - 1);
  const int row = std::min(static_cast<int>(down), rows_ - 2);
  const int column = std::min(static_cast<int>(along), columns_ - 2);
  const Point* const near = &points_[static_cast<std::size_t>(row) * columns_ + column];
  const Point* const far = near + columns_;
  return mix(mix(near[0], near[1], along - column), mix(far[0], far[1], along - column),
             down - row);
}

Path Mesh::line(Point from, Point to, int count) const {
  BATIKROOT_EXPECTS(count >= 2);
  Path path;
  path.reserve(count);
  for (int i = 0; i < count; ++i) {
    const Point place = mix(from, to, i / (count - 1.0));
    path.push_back(at(place.x, place.y));
  }
  return path;
}

std::vector<double> Mesh::across(double u, double pitch) const {
  const Path row = line({u, -1}, {u, 1}, columns_);
  const double width = length_of(row);
  const int count = round_to_int(std::min(width / pitch, 1e5));
  std::vector<double> places;
  double passed = 0;
  for (int column = 1; column < columns_; ++column) {
    const double span = distance(row[column - 1], row[column]);
    while (std::ssize(places) < count) {
      const double due = (static_cast<double>(places.size()) + 0.5) * width / count - passed;
      if (due >= span) break;
      places.push_back(2 * (column - 1 + due / span) / (columns_ - 1) - 1);
    }
    passed += span;
  }
  return places;
}

void Mesh::mirror() {
  for (auto row = points_.begin(); row != points_.end(); row += columns_) {
    std::reverse(row, row + columns_);
  }
}

}  // namespace batikroot
