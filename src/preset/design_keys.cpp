#include <algorithm>

#include "batikroot/error.hpp"
#include "core/encoding.hpp"
#include "core/number_text.hpp"
#include "core/spelling.hpp"
#include "grow/layout.hpp"
#include "preset/sections.hpp"
#include "preset/vat.hpp"

namespace batikroot::preset {
namespace {

using namespace std::string_view_literals;

constexpr std::array repeat_names{"none"sv, "straight"sv, "half-drop"sv, "half-brick"sv,
                                  "mirror"sv};
constexpr std::array style_names{"batik"sv, "skeleton"sv, "outline"sv, "mask"sv};
constexpr std::array unit_names{"px"sv, "mm"sv, "cm"sv, "in"sv};
constexpr Interval sides{16, 20'000};
constexpr int max_tiles = 1000;

[[noreturn]] void refuse(std::string_view text, const std::string& allowed) {
  throw InputError("\"" + excerpt(text) + "\" must be " + allowed);
}

std::string width_text(Length width) {
  if (width.value == 0) return "auto";
  return shortest_text(width.value) + std::string(unit_names[static_cast<std::size_t>(width.unit)]);
}

Length parse_width(std::string_view text) {
  if (same_name(text, "auto")) return {};
  std::string digits(text);
  std::erase(digits, ' ');
  const std::string unit = digits.substr(digits.find_last_of("0123456789") + 1);
  digits.resize(digits.size() - unit.size());
  if (const std::size_t comma = digits.find(','); comma != std::string::npos) {
    if (digits.size() == comma + 4) refuse(text, "written without the comma");
    digits[comma] = '.';
  }
  const double value = parse_number(digits).value_or(0);
  const bool inches = unit == "\"" || same_name(unit, "inch") || same_name(unit, "inches");
  for (std::size_t i = 0; i < unit_names.size(); ++i) {
    const Length width{value, static_cast<Unit>(i)};
    const bool usable = width.unit != Unit::px || value == std::floor(value);
    if (same_name(unit.empty() ? "px"
                  : inches     ? "in"
                               : unit,
                  unit_names[i]) &&
        usable && value > 0 && value <= 1e9) {
      return width;
    }
  }
  refuse(text, "whole pixels or a length above 0, as in 4000, 300mm, 30cm or 12in");
}

void parse_tiles(std::string_view text, Output& output) {
  std::string plain(text);
  std::erase(plain, ' ');
  if (const std::size_t sign = plain.find("×"); sign != std::string::npos) {
    plain.replace(sign, "×"sv.size(), "x");
  }
  const auto count = [&](const std::string& digits) {
    const double value = parse_number(digits).value_or(0);
    if (value < 1 || value > max_tiles || value != std::floor(value)) {
      refuse(text, "columns x rows, each from 1 to " + std::to_string(max_tiles) + ", as in 3x2");
    }
    return static_cast<int>(value);
  };
  const std::size_t sign = plain.find_first_of("xX*");
  output.columns = count(plain.substr(0, sign));
  output.rows = count(sign == std::string::npos ? "" : plain.substr(sign + 1));
}

void describe_output(Keys& keys, Output& output) {
  std::string width = width_text(output.width);
  keys.text({"width",
             "Of one tile, in pixels or with `mm`, `cm` or `in`; the height follows. `auto` is one "
             "pixel for each canvas unit."},
            width);
  keys.check("width", [&] { output.width = parse_width(width); });
  keys.number({"dpi", "Pixels to the inch."}, output.dpi, {1, 10'000});
  std::string tiles = std::to_string(output.columns) + "x" + std::to_string(output.rows);
  keys.text({"tiles", "Columns and rows of tiles."}, tiles);
  keys.check("tiles", [&] { parse_tiles(tiles, output); });
  keys.integer({"quality", "Of a JPEG."}, output.quality, {1, 100});
  keys.choice(
      {"style", "The cloth, the bare segments, the wax lines alone, or the figure's silhouette."},
      output.style, style_names);
}

void describe_canvas(Keys& keys, Canvas& canvas) {
  keys.number({"width", "In canvas units."}, canvas.width, sides);
  keys.number({"height", "In canvas units."}, canvas.height, sides);
  keys.choice({"repeat", "How tiles join into cloth."}, canvas.repeat, repeat_names);
}

}  // namespace

void describe_design(Keys& keys, Design& design) {
  keys.shorthand([&] {
    std::string schema;
    keys.text({"$schema", "Where an editor finds the JSON Schema. Ignored."}, schema);
  });
  int version = preset_version;
  keys.integer({"version", "Of the preset format."}, version, {1, preset_version});
  keys.text({"name", "Starts the names of output files, in place of the preset file's name."},
            design.name);
  keys.text({"description", "A line about the design."}, design.description);
  keys.seed({"seed", "Decides every random choice."}, design.seed);
  keys.section({"canvas", "One tile of the design."},
               [&] { describe_canvas(keys, design.canvas); });
  describe_growth(keys, design);
  describe_dress(keys, design);
  keys.check("layout.points", [&] { grow::check_fixed_places(empty_bed_of(design, {})); });
  keys.palette({"palette", "The colour of each ink."}, design.palette, design.vat);
  design.dress.seepage = seepage_of(design.vat);
  keys.section({"output", "The size and style of the picture. The flags of these names set them."},
               [&] { describe_output(keys, design.output); });
  describe_idle_keys(keys, design);
}

}  // namespace batikroot::preset
