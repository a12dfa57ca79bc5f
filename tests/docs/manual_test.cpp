// Runs the batikroot commands in the `sh` blocks of README.md and docs/, each page in a folder of
// its own. The line before a block may be `<!-- not run -->`, or `<!-- file: NAME -->` to save it.
#include <sstream>

#include "support/catch.hpp"
#include "support/program.hpp"

namespace {

namespace fs = std::filesystem;
const fs::path checkout = BATIKROOT_SOURCE_DIR;

struct Block {
  std::string before;
  std::string fence;
  std::string text;
};

std::vector<Block> blocks_of(const fs::path& page) {
  std::vector<Block> blocks;
  std::istringstream lines(support::contents_of(page));
  std::string before;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      Block& block = blocks.emplace_back(Block{before, line});
      while (std::getline(lines, line) && line != "```") block.text += line + "\n";
    }
    if (!line.empty()) before = line;
  }
  return blocks;
}

std::vector<std::string> commands_of(const Block& block) {
  std::vector<std::string> commands;
  std::istringstream lines(block.text);
  for (std::string line; std::getline(lines, line);) {
    for (std::string next; line.ends_with('\\') && std::getline(lines, next);) line += "\n" + next;
    if (line.starts_with("build/")) line.erase(0, line.find('/') + 1);
    if (line.starts_with("batikroot ")) commands.push_back(line);
  }
  return commands;
}

int run_page(const fs::path& page) {
  const support::Workplace place;
  fs::copy(checkout / "presets", place.path("presets"), fs::copy_options::recursive);
  int count = 0;
  for (const Block& block : blocks_of(page)) {
    if (const std::string mark = "<!-- file: "; block.before.starts_with(mark)) {
      place.write(block.before.substr(mark.size(), block.before.rfind(' ') - mark.size()),
                  block.text);
    }
    if (block.fence != "```sh" || block.before.starts_with("<!-- not run")) continue;
    for (const std::string& command : commands_of(block)) {
      const support::Outcome outcome = place.shell(command);
      INFO(page.filename() << ": " << command << "\n" << outcome.err);
      CHECK(outcome.status == 0);
      ++count;
    }
  }
  return count;
}

}  // namespace

TEST_CASE("The commands that the manual shows work") {
  int count = run_page(checkout / "README.md");
  for (const auto& entry : fs::directory_iterator(checkout / "docs")) {
    if (entry.path().extension() == ".md") count += run_page(entry.path());
  }
  CHECK(count > 10);
}

TEST_CASE("The generated reference and schema are current") {
  const support::Workplace place;
  fs::copy(checkout / "docs", place.path("docs"));
  REQUIRE(place.shell("sh docs/refresh.sh batikroot").status == 0);
  for (const char* name : {"docs/presets.md", "docs/commands.md", "docs/preset.schema.json"}) {
    INFO(name << " is out of date: run sh docs/refresh.sh");
    CHECK((place.read(name) == support::contents_of(checkout / name)));
  }
}
