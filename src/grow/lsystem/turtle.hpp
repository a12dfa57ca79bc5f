#pragma once

#include <array>
#include <cstdint>

#include "core/random.hpp"
#include "grow/lsystem/budget.hpp"
#include "grow/lsystem/word.hpp"
#include "grow/plant.hpp"
#include "grow/vector3.hpp"

namespace batikroot::grow::lsystem {

enum class Command : std::uint8_t {
  none,
  draw,
  move,
  leaf,
  flower,
  push,
  pop,
  turn_left,
  turn_right,
  turn_back,
  pitch_down,
  pitch_up,
  roll_left,
  roll_right,
  roll_level,
  set_width,
  scale_step,
  set_color,
  add_color,
  subtract_color,
  // Fractint's second heading, and its mirror.
  draw_second,
  move_second,
  turn_second_left,
  turn_second_right,
  swap_turns,
};

/// What each symbol does.
using Commands = std::array<Command, symbol_count>;

/// Angles are degrees, and lengths are steps.
struct Turtle {
  double angle = 90;
  double heading = 90;
  double width = 0;  ///< 0 leaves widths to the taper.
  double width_factor = 0.7;
  double width_unit = 1;   ///< Steps in each unit of a width that `!` is given.
  double flower_size = 1;  ///< Multiplies the radius that a flower is given.
  double jitter = 0;
  double length_jitter = 0;
  double tropism = 0;
  double tropism_heading = 270;
  View view;
  double half_turn = 180;  ///< To the left, for `turn_back`.
};

/// Asks the budget for what `trace` will take, and gives the most nodes that it can add.
std::size_t admit_drawing(const Word& word, const Commands& commands, const Turtle& turtle,
                          Budget& budget);

/// Appends the drawing of `word`, which starts at the origin, as a `Sprout` does. A node is born
/// when the turtle has walked that far along its branch.
void trace(const Word& word, const Commands& commands, const Turtle& turtle, Random random,
           Plant& plant);

}  // namespace batikroot::grow::lsystem
