#include "encode/svg_path.hpp"

#include <cstdlib>

namespace batikroot::encode {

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
  const std::int64_t whole = std::abs(steps) / steps_in_a_unit();
  std::int64_t fraction = std::abs(steps) % steps_in_a_unit();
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
  for (std::int64_t place = steps_in_a_unit() / 10; fraction != 0; place /= 10) {
    text_ += static_cast<char>('0' + fraction / place);
    fraction %= place;
  }
}

}  // namespace batikroot::encode
