// The descriptions of the preset's sections, each in a *_keys.cpp of its own.
#pragma once

#include <array>
#include <string_view>

#include "preset/design.hpp"
#include "preset/keys.hpp"

namespace batikroot::preset {

inline constexpr int preset_version = 1;

/// In the order of `Ink`.
inline constexpr std::array<std::string_view, ink_count> ink_names{
    "ground", "line", "light",   "primary", "secondary", "accent",
    "leaf",   "deep", "pattern", "tone",    "crack"};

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
void describe_motif(Keys& keys, compose::Motif& motif);

/// Each comes after the keys that it speaks of.
void describe_idle_keys(Keys& keys, const Design& design);
void describe_idle_keys(Keys& keys, const compose::Ground& ground);
void describe_idle_keys(Keys& keys, const compose::Part& part);

}  // namespace batikroot::preset
