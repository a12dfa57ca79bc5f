#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace batikroot::preset {

struct Choice {
  std::string path;  ///< As in "palette.leaf".
  bool by_setting = false;
};

/// The keys that the user has moved off their defaults, gathered while a preset is read. A `key` is
/// in its plain spelling, and starts from the section that is being read.
class Choices {
 public:
  struct Place {
    std::size_t path_size = 0;
    std::size_t first = 0;  ///< Of the choices made there.
  };

  /// Goes down into a section, and gives the place to come back to.
  Place enter(std::string_view key);
  void leave(Place outer);

  void add(std::string_view key, bool by_setting);

  /// Removes the choices at or under a key, and gives the whole path of the first, or nothing.
  std::string take(std::string_view key);

  Place place() const { return {path_.size(), chosen_.size()}; }
  void forget_since(Place place) { chosen_.resize(place.first); }

  std::vector<Choice> remaining() const;

 private:
  std::vector<Choice> chosen_;  ///< One that is taken has an empty path.
  std::string path_;            ///< Of the section, with a final dot.
  std::size_t first_ = 0;
};

/// Whether a path is `key`, or lies inside it.
bool is_under(std::string_view path, std::string_view key);

}  // namespace batikroot::preset
