#include "encode/svg_path.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace batikroot::encode {
namespace {

Point place_of(Vertex vertex) {
  return {vertex.x, vertex.y};
}

/// Where two lines meet that lie one unit from the origin along these normals.
Point miter(Point normal, Point next_normal) {
  return (normal + next_normal) * (1 / (1 + dot(normal, next_normal)));
}

}  // namespace

/// A stroke between two vertices, of which neither disc lies inside the other.
struct SvgPath::Stretch {
  Vertex from;
  Vertex to;

  double length() const { return distance(place_of(from), place_of(to)); }
  Point direction() const { return unit(place_of(to) - place_of(from)); }
  Stretch reversed() const { return {to, from}; }

  /// Of the tangent that the two discs share on the left.
  Point normal() const {
    const double taper = (to.radius - from.radius) / length();
    return left_of(direction()) * std::sqrt(std::max(0.0, 1 - taper * taper)) - direction() * taper;
  }

  /// Whether one rim can run on into `next` without folding over itself.
  bool flows_into(const Stretch& next) const {
    const double room = std::min(length(), next.length()) / 2;
    const auto gentle = [&](Point normal, Point next_normal) {
      return dot(normal, next_normal) > 0 &&
             to.radius * distance(miter(normal, next_normal), normal) <= room;
    };
    return gentle(normal(), next.normal()) && gentle(next.reversed().normal(), reversed().normal());
  }
};

SvgPath::SvgPath(int decimals) {
  for (int place = 0; place < decimals; ++place) steps_in_a_unit_ *= 10;
}

void SvgPath::add_dot(Vertex dot) {
  // Half circles are exact only if their ends lie exactly two radii apart after rounding.
  const auto rounded = [&](double value) {
    return static_cast<double>(in_steps(value)) / static_cast<double>(steps_in_a_unit_);
  };
  const Point center{rounded(dot.x), rounded(dot.y)};
  const Point across{rounded(dot.radius), 0};
  move_to(center - across);
  arc_to(center + across, across.x);
  arc_to(center - across, across.x);
  close();
}

void SvgPath::add_polygon(std::span<const Vertex> polygon) {
  const Point first = place_of(polygon.front());
  double counter_clockwise = 0;
  for (std::size_t index = 2; index < polygon.size(); ++index) {
    counter_clockwise +=
        cross(place_of(polygon[index - 1]) - first, place_of(polygon[index]) - first);
  }
  move_to(first);
  for (std::size_t index = 1; index < polygon.size(); ++index) {
    line_to(place_of(polygon[counter_clockwise > 0 ? polygon.size() - index : index]));
  }
  close();
}

void SvgPath::add_line(std::span<const Vertex> stroke) {
  const bool closed = stroke.size() > 3 && place_of(stroke.front()) == place_of(stroke.back());
  move_to(place_of(stroke.front()));
  for (const Vertex& vertex : stroke.subspan(1, stroke.size() - (closed ? 2 : 1))) {
    line_to(place_of(vertex));
  }
  if (closed) close();
}

void SvgPath::add_rim(std::span<const Vertex> stroke) {
  std::vector<Stretch> run;
  for (std::size_t index = 1; index < stroke.size(); ++index) {
    const Stretch stretch{stroke[index - 1], stroke[index]};
    const double growth = stretch.to.radius - stretch.from.radius;
    const bool swallowed = std::abs(growth) >= stretch.length();
    if (!run.empty() && (swallowed || !run.back().flows_into(stretch))) {
      add_smooth_rim(run);
      run.clear();
    }
    if (swallowed) {
      add_dot(growth > 0 ? stretch.to : stretch.from);
    } else {
      run.push_back(stretch);
    }
  }
  if (!run.empty()) add_smooth_rim(run);
}

void SvgPath::add_smooth_rim(std::span<const Stretch> run) {
  move_to(place_of(run.front().from) + run.front().normal() * run.front().from.radius);
  add_side(run, false);
  add_side(run, true);
  close();
}

/// Follows the left side to the far end, and goes round the cap there.
void SvgPath::add_side(std::span<const Stretch> run, bool back) {
  const auto stretch = [&](std::size_t index) {
    return back ? run[run.size() - 1 - index].reversed() : run[index];
  };
  const double unseen = 2.0 / static_cast<double>(steps_in_a_unit_);
  for (std::size_t index = 0; index < run.size(); ++index) {
    const Stretch here = stretch(index);
    const Point joint = place_of(here.to);
    const double radius = here.to.radius;
    const Point normal = here.normal();
    if (index + 1 == run.size()) {
      line_to(joint + normal * radius);
      arc_to(joint + here.direction() * radius, radius);
      arc_to(joint + here.reversed().normal() * radius, radius);
      break;
    }
    const Point next_normal = stretch(index + 1).normal();
    const Point corner = miter(normal, next_normal) * radius;
    const bool outer = cross(normal, next_normal) < 0;
    if (outer && length(corner) - radius > unseen) {
      line_to(joint + normal * radius);
      arc_to(joint + next_normal * radius, radius);
    } else {
      line_to(joint + corner);
    }
  }
}

void SvgPath::move_to(Point point) {
  write_command('m');
  write_step_to(point);
  start_ = pen_;
  command_ = 'l';
}

void SvgPath::line_to(Point point) {
  write_command('l');
  write_step_to(point);
}

void SvgPath::arc_to(Point point, double radius) {
  write_command('a');
  write_number(in_steps(radius));
  write_number(in_steps(radius));
  text_ += " 0 0 1";
  after_point_ = false;
  write_step_to(point);
}

void SvgPath::close() {
  write_command('z');
  pen_ = start_;
}

void SvgPath::write_command(char letter) {
  if (letter == command_) return;
  text_ += command_ = letter;
}

void SvgPath::write_step_to(Point point) {
  const std::int64_t x = in_steps(point.x);
  const std::int64_t y = in_steps(point.y);
  write_number(x - pen_.x);
  write_number(y - pen_.y);
  pen_ = {x, y};
  ++points_;
}

void SvgPath::write_number(std::int64_t steps) {
  const std::int64_t whole = std::abs(steps) / steps_in_a_unit_;
  std::int64_t fraction = std::abs(steps) % steps_in_a_unit_;
  const bool starts_with_point = whole == 0 && fraction != 0;
  const bool after_digit = text_.back() <= '9';
  if (steps < 0) {
    text_ += '-';
  } else if (after_digit && !(starts_with_point && after_point_)) {
    text_ += ' ';
  }
  if (!starts_with_point) text_ += std::to_string(whole);
  after_point_ = fraction != 0;
  if (after_point_) text_ += '.';
  for (std::int64_t place = steps_in_a_unit_ / 10; fraction != 0; place /= 10) {
    text_ += static_cast<char>('0' + fraction / place);
    fraction %= place;
  }
}

std::int64_t SvgPath::in_steps(double value) const {
  constexpr double most = 1e18;
  return std::llround(std::clamp(value * static_cast<double>(steps_in_a_unit_), -most, most));
}

}  // namespace batikroot::encode
