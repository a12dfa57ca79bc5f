#include <batikroot/error.hpp>
#include <batikroot/generate.hpp>
#include <iostream>

int main() {
  try {
    const auto recipe = batikroot::Recipe::load("radial", {{"palette", "indigo"}}).with_seed(7);
    std::cout << batikroot::generate(recipe, {.files = {"library.png"}}).pixel_hash << '\n';
  } catch (const batikroot::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
