// `Recipe::load` is in jobs/, because it looks inside pictures.
#include "batikroot/recipe.hpp"

#include "core/encoding.hpp"
#include "preset/reader.hpp"
#include "preset/writer.hpp"

namespace batikroot {

Recipe Recipe::parse(std::string_view json, const std::vector<Setting>& settings) {
  return preset::read_recipe(json, {}, settings);
}

Recipe Recipe::with_seed(std::uint64_t seed) const {
  auto data = std::make_shared<Data>(*data_);
  data->design.seed = seed;
  return Recipe(std::move(data));
}

std::string Recipe::name() const {
  constexpr std::size_t max_size = 100;  // Leaves room for a seed and varied values.
  constexpr std::string_view safe =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  const std::string text =
      to_utf8(data_->design.name.empty() ? data_->origin_name : data_->design.name);
  std::string name;
  for (std::string_view rest = text; !rest.empty() && name.size() < max_size;) {
    const auto [code, size] = first_character(rest);
    const bool inside = !name.empty() && !name.ends_with('-');
    if (code > 0xA0 || safe.find(rest[0]) != std::string_view::npos || code == '_' ||
        (inside && (code == '.' || code == ' ') && !name.ends_with('.'))) {
      name += rest.substr(0, size);
    } else if (inside) {
      name += '-';
    }
    rest.remove_prefix(size);
  }
  name.erase(name.find_last_not_of("-. ") + 1);
  return name.empty() ? "batik" : name;
}

std::uint64_t Recipe::seed() const {
  return data_->design.seed;
}

std::string Recipe::to_json() const {
  return preset::write_design(data_->design);
}

std::string Recipe::to_readable_json() const {
  return preset::write_design(data_->design, true);
}

const std::vector<std::string>& Recipe::warnings() const {
  return data_->warnings;
}

}  // namespace batikroot
