#include <algorithm>

#include "batikroot/presets.hpp"
#include "preset/catalogue.hpp"

namespace batikroot {
namespace {

using preset::KeyEntry;

/// Each top-level section has a table, and so has each model and each library.
std::string heading_of(const KeyEntry& entry, const std::vector<KeyEntry>& entries) {
  if (!entry.table.empty()) return "Each entry of a list of " + entry.table;
  const std::string top = entry.path.substr(0, entry.path.find('.'));
  const bool has_keys = std::any_of(entries.begin(), entries.end(), [&](const KeyEntry& other) {
    return other.table.empty() && other.path.starts_with(top + ".");
  });
  if (!has_keys) return "Top level";
  const bool direct = entry.path == top + "." + entry.name;
  const std::string& condition = direct ? entry.condition : entry.section_condition;
  return "`" + top + "`" + (condition.empty() ? "" : " when " + condition);
}

std::string cell(const std::string& text) {
  std::string escaped = " ";
  for (const char letter : text) escaped += letter == '|' ? "\\|" : std::string(1, letter);
  return escaped + " |";
}

struct Table {
  std::string heading;
  std::string introduction;
  std::string rows;
};

}  // namespace

std::string preset_reference() {
  const std::vector<KeyEntry> entries = preset::catalogue_keys();
  std::vector<Table> tables;
  for (const KeyEntry& entry : entries) {
    const std::string heading = heading_of(entry, entries);
    auto table = std::find_if(tables.begin(), tables.end(),
                              [&](const Table& known) { return known.heading == heading; });
    if (table == tables.end()) table = tables.insert(table, Table{heading});
    if (heading == "`" + entry.path + "`") {
      table->introduction = entry.meaning + "\n\n";
      continue;
    }
    const bool said = heading.ends_with(entry.condition);
    const bool section = entry.allowed.empty();
    table->rows += "|" + cell("`" + entry.path + "`") +
                   cell(section ? "an object" : entry.allowed) +
                   cell(section ? "" : "`" + entry.standard + "`") +
                   cell(entry.meaning + (said ? "" : " When " + entry.condition + ".")) + "\n";
  }
  std::stable_partition(tables.begin(), tables.end(),
                        [](const Table& table) { return !table.heading.starts_with("Each"); });
  std::string text;
  for (const auto& [heading, introduction, rows] : tables) {
    text.append(text.empty() ? "### " : "\n### ").append(heading).append("\n\n");
    text.append(introduction).append("| Key | Values | Default | Meaning |\n|---|---|---|---|\n");
    text += rows;
  }
  return text;
}

}  // namespace batikroot
