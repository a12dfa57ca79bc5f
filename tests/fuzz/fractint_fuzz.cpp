// A Fractint file, of which the last entry is drawn.
#include "core/encoding.hpp"
#include "fuzz/fuzz.hpp"
#include "fuzz/grow_briefly.hpp"
#include "grow/lsystem/fractint.hpp"

void fuzz_one(std::string_view bytes) {
  using namespace batikroot::grow::lsystem;
  const std::string file = batikroot::to_utf8(bytes);
  const std::vector<FractintEntry> entries = find_entries(file);
  const FractintEntry entry = find_entry(file, entries.empty() ? "none" : entries.back().name);
  // A recipe stores the entry's text alone, and must find the same entry in it.
  const std::vector<FractintEntry> stored = find_entries(entry.text);
  if (stored.size() != 1 || stored.front().text != entry.text) {
    throw std::logic_error("the entry changes when it is cut out of its file");
  }
  grow_briefly({.entry = std::string(entry.text), .iterations = 3});
}
