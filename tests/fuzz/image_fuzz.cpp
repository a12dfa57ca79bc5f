// The recipe inside a PNG, JPEG, SVG, PDF or TIFF, and what `verify` reads of such a file.
#include "batikroot/recipe.hpp"
#include "encode/gcode.hpp"
#include "encode/pdf_file.hpp"
#include "encode/png_rows.hpp"
#include "encode/stored_recipe.hpp"
#include "encode/substance.hpp"
#include "fuzz/fuzz.hpp"

void fuzz_one(std::string_view bytes) {
  batikroot::encode::substance_of_text(bytes);
  batikroot::encode::substance_of_pdf(bytes);
  batikroot::encode::substance_of_gcode(bytes);
  // Checksums would keep a fuzzer out of the rows, so the input also stands for a PNG's stream.
  batikroot::encode::for_each_plain_row({5, 3, 1, std::string(bytes)}, [](auto /*row*/) {});
  batikroot::encode::read_png(bytes);
  if (const auto stored = batikroot::encode::stored_recipe(bytes))
    batikroot::Recipe::parse(*stored);
}
