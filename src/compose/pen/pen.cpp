#include "compose/pen/pen.hpp"

namespace batikroot::compose {

void Pen::dot(Point center, double radius, Ink ink) {
  const double x = slip(0.3 * width_);
  const double y = slip(0.3 * width_);
  painter_.dot(center + Point{x, y}, radius * (1 + slip(0.3)), ink);
}

// The flow of wax swells and thins slowly along the line.
void Pen::trace(std::span<const Point> path, double width) {
  knots_.clear();
  double flow = slip(0.2);
  for (const Point at : path) {
    knots_.push_back({at, width / 2 * (1 + flow)});
    flow = 0.8 * flow + slip(0.16);
  }
}

void Pen::line(std::span<const Point> path, double width, Ink ink) {
  trace(path, width);
  painter_.line(knots_, ink);
}

void Pen::loop(std::span<const Point> path, double width, Ink ink) {
  if (path.empty()) return;
  trace(path, width);
  knots_.push_back(knots_.front());
  painter_.line(knots_, ink);
}

void Pen::shape(Path path, Ink fill, Ink outline, double width) {
  waver(path);
  painter_.fill(path, fill);
  loop(path, width, outline);
}

void Pen::waver(Path& path) {
  if (hand_ == 0 || path.size() < 3) return;
  Point drift;
  Point speed;
  Point previous = path.front();
  for (std::size_t i = 1; i < path.size(); ++i) {
    // Short steps wander less, and the drift fades at the end so that a loop still closes.
    const double reach = std::min(distance(previous, path[i]), 5.0) * 0.06 * width_;
    const double x = slip(reach);
    const double y = slip(reach);
    speed = speed * 0.55 + Point{x, y};
    drift = drift * 0.8 + speed;
    previous = path[i];
    path[i] = path[i] + drift * std::min(1.0, static_cast<double>(path.size() - 1 - i) / 4);
  }
}

}  // namespace batikroot::compose
