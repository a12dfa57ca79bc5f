#include "encode/svg_path.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "core/contract.hpp"
#include "encode/rim.hpp"

namespace batikroot::encode {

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
  BATIKROOT_EXPECTS(polygon.size() >= 3);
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
  BATIKROOT_EXPECTS(stroke.size() >= 2);
  const bool closed = stroke.size() > 3 && place_of(stroke.front()) == place_of(stroke.back());
  move_to(place_of(stroke.front()));
  for (const Vertex& vertex : stroke.subspan(1, stroke.size() - (closed ? 2 : 1))) {
    line_to(place_of(vertex));
  }
  if (closed) close();
}

void SvgPath::add_rim(std::span<const Vertex> stroke) {
  const std::vector<RimStep> rim = rim_of(stroke, 2.0 / static_cast<double>(steps_in_a_unit_));
  for (const RimStep& step : rim) {
    switch (step.kind) {
      case RimStep::Kind::move:
        if (&step != &rim.front()) close();
        move_to(step.to);
        break;
      case RimStep::Kind::line: line_to(step.to); break;
      case RimStep::Kind::arc: arc_to(step.to, step.circle.radius); break;
    }
  }
  close();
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
