// The descriptions of the preset's sections, each in a *_keys.cpp of its own.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "preset/design.hpp"
#include "preset/keys.hpp"

namespace batikroot::preset {

inline constexpr int preset_version = 1;

/// In the order of `Ink`.
inline constexpr std::array<std::string_view, ink_count> ink_names{
    "ground", "line", "light",   "primary", "secondary", "accent",
    "leaf",   "deep", "pattern", "tone",    "crack"};

inline constexpr auto optional_ink_names = [] {
  std::array<std::string_view, ink_count + 1> names{"none"};
  std::ranges::copy(ink_names, names.begin() + 1);
  return names;
}();

inline void describe_optional_ink(Keys& keys, Key key, std::optional<Ink>& ink) {
  std::size_t index = ink ? static_cast<std::size_t>(*ink) + 1 : 0;
  keys.choice(key, index, optional_ink_names);
  ink = index > 0 ? std::optional(static_cast<Ink>(index - 1)) : std::nullopt;
}

/// The whole preset.
void describe_design(Keys& keys, Design& design);

/// The `growth` and `layout` sections, in that order: the model chooses the default layout.
void describe_growth(Keys& keys, Design& design);

/// The keys of `growth` for one model, and those that these two share.
void describe_lsystem(Keys& keys, grow::LSystem& model);
void describe_wheat(Keys& keys, grow::Wheat& model);
void describe_placing(Keys& keys, double& size, grow::View& view);

/// The sections from `roots` to `cloth`.
void describe_dress(Keys& keys, Design& design);

void describe_fillers(Keys& keys, std::vector<compose::Isen>& fillers);
void describe_motifs(Keys& keys, Key key, std::vector<compose::Motif>& motifs,
                     std::vector<std::string_view> defaults);
void describe_leading(Keys& keys, std::vector<compose::Leading>& leading);
void describe_shoots(Keys& keys, std::vector<compose::Shoot>& shoots);

/// Each comes after the keys that it speaks of.
void describe_idle_keys(Keys& keys, const Design& design);
void describe_idle_keys(Keys& keys, const compose::Ground& ground);
void describe_idle_keys(Keys& keys, const compose::Part& part);
void describe_idle_keys(Keys& keys, const compose::Isen& isen);

}  // namespace batikroot::preset
