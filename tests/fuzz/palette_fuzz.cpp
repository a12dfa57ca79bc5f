// The same bytes as each form of palette, and the inks that their colours get.
#include "fuzz/fuzz.hpp"
#include "preset/choose_inks.hpp"
#include "preset/palette_text.hpp"

void fuzz_one(std::string_view bytes) {
  using namespace batikroot::preset;
  using enum PaletteForm;
  palette_label(bytes);
  for (const PaletteForm form : {gimp_file, hex_file, link, row}) {
    try {
      choose_inks(parse_palette(form, bytes));
    } catch (const batikroot::InputError&) {
      continue;
    }
  }
}
