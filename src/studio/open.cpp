#include "studio/open.hpp"

#include "batikroot/error.hpp"
#include "core/encoding.hpp"
#include "core/text.hpp"
#include "encode/stored_recipe.hpp"
#include "jobs/load.hpp"
#include "preset/artwork.hpp"
#include "preset/palette_text.hpp"
#include "studio/answers.hpp"
#include "studio/colors.hpp"

namespace batikroot::studio {

std::string_view take_in(File& file) {
  const std::optional<preset::PaletteForm> form = preset::palette_form(file.name);
  if (form && preset::is_file(*form)) return "palette";
  try {
    if (const std::optional<std::string> recipe = encode::stored_recipe(file.bytes)) {
      file.bytes = "<svg>" + encode::recipe_for_svg(*recipe) + "</svg>";
      return "design";
    }
  } catch (const InputError& error) {
    if (!preset::names_svg(file.name))
      throw InputError(excerpt(file.name, 300) + ": " + error.what());
  }
  return preset::names_svg(file.name) ? "drawing" : "design";
}

Message answer_open(const Message& request, const Checkpoint& /*checkpoint*/) {
  if (request.files.size() != 1) refuse_request("it must hold one file");
  Message answer{.files = request.files};
  File& file = answer.files.front();
  const std::string_view kind = take_in(file);
  answer.head["kind"] = kind;

  // What is wrong with a preset is told when it is drawn, as the files that it names may follow.
  HeldFiles held;
  held.add(file.name, file.bytes);
  if (kind == "palette") answer.head["colors"] = colors_of(file.name, held);
  if (kind == "drawing") jobs::load_held_motif(file.name, {}, held);
  const std::string name = lower_case(file.name);
  const bool is_picture = file.bytes != request.files.front().bytes;
  if (kind == "design" && !is_picture && !name.ends_with(".json") && !name.ends_with(".l")) {
    throw InputError(excerpt(file.name, 300) +
                     " is not an SVG drawing, a .gpl or .hex palette, a preset, a Fractint .l file "
                     "or a picture that batikroot made");
  }
  return answer;
}

}  // namespace batikroot::studio
