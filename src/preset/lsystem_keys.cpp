#include "core/encoding.hpp"
#include "grow/lsystem/dialects.hpp"
#include "grow/lsystem/fractint.hpp"
#include "preset/sections.hpp"

namespace batikroot::preset {
namespace {

using namespace grow::lsystem;

/// Copies the named entry of a `.l` file into the model, so that the recipe needs no file.
void describe_file(Keys& keys, grow::LSystem& model) {
  std::string file;
  std::string name;
  keys.shorthand([&] {
    keys.text({"file", "A Fractint `.l` file, relative to the preset."}, file);
    keys.text({"name", "The entry of that file, in any letter case."}, name);
  });
  keys.text({"entry", "One Fractint entry as text. A recipe stores this in place of `file`."},
            model.entry);
  keys.require(name.empty() || !file.empty(), "name", "needs a `file` to look in");
  if (file.empty()) return;

  std::string text;
  keys.check("file", [&] { text = to_utf8(keys.read_file(file)); });
  keys.check(name.empty() ? "file" : "name", [&] {
    try {
      const FractintEntry entry = find_entry(text, name);
      parse_entry(entry, {});
      model.entry = entry.text;
    } catch (const InputError& error) {
      throw InputError(file + ": " + error.what());
    }
  });
}

void describe_textbook_grammar(Keys& keys, grow::LSystem& model) {
  keys.text({"axiom", "The string to begin with."}, model.axiom);
  keys.texts({"rules", "Each as `left < A(x,y) > right : condition -> successor : weight`."},
             model.rules);
  keys.texts({"drawing_rules", "Rules applied once, to the finished string, only to draw it."},
             model.drawing_rules);
  keys.named_numbers({"constants", "Names that expressions may use."}, model.constants);
  keys.text({"ignore", "Symbols that contexts look past."}, model.ignore);
  keys.text({"draw", "Symbols that draw a step."}, model.draw);
  keys.text({"move", "Symbols that move a step without drawing."}, model.move);
  keys.number({"angle", "Degrees of a turn that gives none."}, model.turtle.angle, {-360, 360});
  keys.number({"width_factor", "What a bare `!` multiplies the width by."},
              model.turtle.width_factor, {0, 10});
  keys.stored_if(model.turtle.width_unit != 1, [&] {
    keys.number({"width_unit", "Steps in each unit of a width that `!` is given, as in `!(10)`."},
                model.turtle.width_unit, {0, 10'000});
  });
}

void describe_turtle(Keys& keys, Turtle& turtle) {
  keys.number({"heading", "Where the turtle first points. For a Fractint entry the default is 0."},
              turtle.heading, {-360, 360});
  keys.number({"width", "Of the first lines, in steps. 0 leaves widths to the `roots` section."},
              turtle.width, {0, 10'000});
  keys.number({"jitter", "Most degrees by which chance changes a turn."}, turtle.jitter, {0, 180});
  keys.number({"length_jitter", "Largest share by which chance changes a step."},
              turtle.length_jitter, {0, 1});
  keys.number({"tropism", "How far each drawn step bends the turtle towards `tropism_heading`."},
              turtle.tropism, {-1, 1});
  keys.number({"tropism_heading", "Where that pull comes from: 270 is gravity, 90 is light."},
              turtle.tropism_heading, {-360, 360});
}

void check_grammar(Keys& keys, const grow::LSystem& model) {
  std::optional<GrammarError> fault;
  keys.check("rules", [&] {
    try {
      for (const std::string& doubt : doubts_about(grow::grammar_of(model))) keys.warn(doubt);
    } catch (const GrammarError& error) {
      fault = error;
    }
  });
  if (fault) keys.check(fault->key(), [&] { throw InputError(std::string(fault->problem())); });
}

}  // namespace

void describe_lsystem(Keys& keys, grow::LSystem& model) {
  describe_file(keys, model);
  const bool fractint = !model.entry.empty();
  if (fractint && (keys.given("file") || keys.given("entry"))) model.turtle.heading = 0;
  keys.when(!fractint, "there is no Fractint file or entry",
            [&] { describe_textbook_grammar(keys, model); });
  keys.integer({"iterations", "Rounds of rewriting."}, model.iterations, {0, 1'000'000});
  keys.text({"leaf", "Symbols that place a leaf. A parameter gives its length in steps."},
            model.leaf);
  keys.text({"flower", "Symbols that place a flower. A parameter gives its radius in steps."},
            model.flower);
  keys.stored_if(model.turtle.flower_size != 1, [&] {
    keys.number({"flower_size", "Multiplies that radius."}, model.turtle.flower_size, {0.01, 100});
  });
  describe_turtle(keys, model.turtle);
  keys.number({"step", "Length of a step before any iteration. 0 scales the plant to fit."},
              model.step, {0, 100'000});
  keys.number({"divisor", "What each iteration divides a given `step` by."}, model.divisor,
              {0.01, 1000});
  describe_placing(keys, model.size, model.turtle.view);
  keys.flag({"smooth", "Rounds the corners."}, model.smooth);
  check_grammar(keys, model);
}

}  // namespace batikroot::preset
