#include "studio/turns.hpp"

#include <algorithm>

namespace batikroot::studio {

void Turns::check(const std::string& page, std::uint64_t turn) {
  constexpr std::size_t most_pages = 64;
  constexpr std::size_t longest_name = 64;
  if (page.empty()) return;
  const std::string name = page.substr(0, longest_name);
  const std::lock_guard lock(mutex_);
  auto known = std::ranges::find(pages_, name, &Latest::page);
  if (known == pages_.end()) known = pages_.insert(known, {name, turn});
  pages_.splice(pages_.begin(), pages_, known);
  if (pages_.size() > most_pages) pages_.pop_back();
  if (turn < known->turn) throw Superseded{};
  known->turn = turn;
}

}  // namespace batikroot::studio
