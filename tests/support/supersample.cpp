#include "support/supersample.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace batikroot::test {
namespace {

/// Whether a disc covers `p` at any time as it moves and grows from `a` to `b`.
bool swept_over(Point p, Vertex a, Vertex b) {
  // The squared distance less the squared radius is a quadratic in time.
  const Point offset = p - Point{a.x, a.y};
  const Point move = Point{b.x, b.y} - Point{a.x, a.y};
  const double growth = b.radius - a.radius;
  const double second = dot(move, move) - growth * growth;
  const double first = dot(offset, move) + a.radius * growth;
  const double t = second > 0 ? std::clamp(first / second, 0.0, 1.0) : growth > 0 ? 1 : 0;
  return (second * t - 2 * first) * t + dot(offset, offset) - 1.0 * a.radius * a.radius < 0;
}

/// One line of samples across the canvas.
class SampleLine {
 public:
  SampleLine(int count, double canvas_width) : inks_(count), pitch_(canvas_width / count) {}

  const std::vector<Ink>& sample(const Scene& scene, const std::vector<const Mark*>& marks,
                                 double y) {
    std::ranges::fill(inks_, Ink::ground);
    for (const Mark* mark : marks) {
      const auto vertices = scene.vertices_of(*mark);
      if (mark->shape == Shape::fill) fill(vertices, y, mark->ink);
      if (mark->shape == Shape::dot) sweep(vertices[0], vertices[0], y, mark->ink);
      for (std::size_t end = 1; mark->shape == Shape::stroke && end < vertices.size(); ++end) {
        sweep(vertices[end - 1], vertices[end], y, mark->ink);
      }
    }
    return inks_;
  }

 private:
  int first_after(double x) const {
    return static_cast<int>(
        std::clamp(std::ceil(x / pitch_ - 0.5), 0.0, 1.0 * static_cast<int>(inks_.size())));
  }

  void sweep(Vertex a, Vertex b, double y, Ink ink) {
    const double radius = std::max(a.radius, b.radius);
    if (y < std::min(a.y, b.y) - radius || y > std::max(a.y, b.y) + radius) return;
    const int end = first_after(std::max(a.x, b.x) + radius);
    for (int at = first_after(std::min(a.x, b.x) - radius); at < end; ++at) {
      if (swept_over({(at + 0.5) * pitch_, y}, a, b)) inks_[at] = ink;
    }
  }

  void fill(std::span<const Vertex> polygon, double y, Ink ink) {
    crossings_.clear();
    Vertex a = polygon.back();
    for (const Vertex& b : polygon) {
      if ((a.y > y) != (b.y > y)) {
        crossings_.push_back(first_after(mix(a.x, b.x, (y - a.y) / (1.0 * b.y - a.y))));
      }
      a = b;
    }
    std::ranges::sort(crossings_);
    for (std::size_t pair = 0; pair + 1 < crossings_.size(); pair += 2) {
      std::fill(inks_.begin() + crossings_[pair], inks_.begin() + crossings_[pair + 1], ink);
    }
  }

  std::vector<Ink> inks_;
  double pitch_;
  std::vector<int> crossings_;
};

std::vector<const Mark*> pointers_to(std::span<const Mark> marks) {
  std::vector<const Mark*> pointers;
  pointers.reserve(marks.size());
  for (const Mark& mark : marks) pointers.push_back(&mark);
  return pointers;
}

}  // namespace

std::vector<Ink> inks_along(const Scene& scene, double y, int samples) {
  return SampleLine(samples, scene.canvas.width).sample(scene, pointers_to(scene.marks), y);
}

std::vector<int> samples_under(const Scene& scene, std::span<const Mark> marks, double y,
                               int samples) {
  SampleLine line(samples, scene.canvas.width);
  const std::vector<Ink>& inks = line.sample(scene, pointers_to(marks), y);
  std::vector<int> under;
  for (int at = 0; at < samples; ++at) {
    if (inks[at] != Ink::ground) under.push_back(at);
  }
  return under;
}

Image supersampled(const Scene& scene, const Palette& palette, int width, int height, int samples) {
  const double row_height = scene.canvas.height / height;
  std::vector<std::vector<const Mark*>> marks_in_row(height);
  for (const Mark& mark : scene.marks) {
    Interval rows{Box::far, -Box::far};
    for (const Vertex& vertex : scene.vertices_of(mark)) {
      rows.min = std::min(rows.min, (1.0 * vertex.y - vertex.radius) / row_height);
      rows.max = std::max(rows.max, (1.0 * vertex.y + vertex.radius) / row_height);
    }
    for (int row = static_cast<int>(std::clamp(rows.min, 0.0, 1.0 * height));
         row < height && row <= rows.max; ++row) {
      marks_in_row[row].push_back(&mark);
    }
  }
  Image image{width, height};
  SampleLine line(width * samples, scene.canvas.width);
  for (int row = 0; row < height; ++row) {
    std::vector<int> sums(std::size_t{3} * width, samples * samples / 2);
    for (int step = 0; step < samples; ++step) {
      const std::vector<Ink>& inks =
          line.sample(scene, marks_in_row[row], (row + (step + 0.5) / samples) * row_height);
      for (std::size_t at = 0; at < inks.size(); ++at) {
        int* const sum = &sums[3 * (at / samples)];
        const Color color = palette[inks[at]];
        sum[0] += color.red;
        sum[1] += color.green;
        sum[2] += color.blue;
      }
    }
    for (const int sum : sums) {
      image.rgb.push_back(static_cast<std::uint8_t>(sum / (samples * samples)));
    }
  }
  return image;
}

Difference::Difference(const Image& a, const Image& b) {
  for (std::size_t at = 0; at < a.rgb.size(); ++at) {
    const int step = std::abs(a.rgb[at] - b.rgb.at(at));
    mean += step;
    root_mean_square += step * step;
    largest = std::max(largest, step);
  }
  mean /= static_cast<double>(a.rgb.size());
  root_mean_square = std::sqrt(root_mean_square / static_cast<double>(a.rgb.size()));
}

}  // namespace batikroot::test
