// The recipe inside a PNG, JPEG or SVG.
#include "batikroot/recipe.hpp"
#include "encode/stored_recipe.hpp"
#include "fuzz/fuzz.hpp"

void fuzz_one(std::string_view bytes) {
  if (const auto stored = batikroot::encode::stored_recipe(bytes))
    batikroot::Recipe::parse(*stored);
}
