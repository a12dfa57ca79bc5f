#include <algorithm>

#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

/// GRBL takes lines of under 80 characters, and acts at once on `!`, `?`, `~` and any byte that is
/// not printable ASCII, wherever it stands.
bool is_gcode(std::string_view command) {
  constexpr std::size_t longest_line = 79;
  constexpr std::size_t longest_command = 400;
  std::size_t length = 0;
  return command.size() <= longest_command && std::ranges::all_of(command, [&](char letter) {
           length = letter == '\n' ? 0 : length + 1;
           const bool printable =
               letter >= ' ' && letter < '~' && letter != '!' && letter != '?' && letter != '%';
           return letter == '\n' || (printable && length <= longest_line);
         });
}

void describe_command(Keys& keys, Key key, std::string& command) {
  keys.text(key, command);
  keys.require(!keys.given(key.name) || keys.is_first_hand(key.name), key.name,
               "cannot come from a stored recipe, which might be a stranger's: give it with --set "
               "or in a preset file");
  keys.require(is_gcode(command), key.name,
               "must be up to 400 characters of G-code, in lines of under 80, and all plain ASCII "
               "but for ! ? ~ and %");
}

}  // namespace

void describe_plotter(Keys& keys, plot::Plotter& plotter) {
  constexpr Interval speeds{1, 100'000};
  describe_command(keys, {"pen_up", "The G-code that lifts the pen. It may have several lines."},
                   plotter.pen_up);
  describe_command(keys, {"pen_down", "The G-code that lowers it."}, plotter.pen_down);
  const auto moves_z = [](const std::string& command) {
    return command.find_first_of("Zz") != std::string::npos;
  };
  keys.advise(!plotter.pen_up.empty() && plotter.pen_up != plotter.pen_down &&
                  moves_z(plotter.pen_up) == moves_z(plotter.pen_down),
              "pen_up", "does not undo plotter.pen_down, so the pen may never lift: set both");
  describe_command(
      keys,
      {"pen_change", "The G-code between the contours and the isen. `M0` waits for the operator."},
      plotter.pen_change);
  keys.number({"feed", "Millimetres a minute while drawing."}, plotter.feed, speeds);
  keys.number(
      {"travel",
       "Millimetres a minute that the machine makes with the pen up. It serves only the estimate."},
      plotter.travel, speeds);
  keys.number({"dwell", "Seconds to wait after lowering or lifting the pen."}, plotter.dwell,
              {0, 60});
  keys.number({"pen_width", "Millimetres. A plot whose lines lie closer gives a warning."},
              plotter.pen_width, {0, 50});
}

}  // namespace batikroot::preset
