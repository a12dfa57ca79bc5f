#include <filesystem>

#include "batikroot/error.hpp"
#include "batikroot/recipe.hpp"
#include "core/encoding.hpp"
#include "core/input_file.hpp"
#include "core/spelling.hpp"
#include "core/text.hpp"
#include "encode/png_chunk.hpp"
#include "encode/stored_recipe.hpp"
#include "preset/embedded.hpp"
#include "preset/reader.hpp"

namespace batikroot {
namespace {

namespace fs = std::filesystem;

/// A picture's recipe comes before its pixels, and SVG's escapes may make it several times longer.
constexpr std::size_t most_to_read = 4 * preset::max_file_size;

constexpr std::size_t largest_png = std::size_t{512} << 20U;

/// A Fractint file as a preset of its own: plain lines, fitted to the canvas.
Recipe load_fractint(const fs::path& path, preset::Origin origin, std::vector<Setting> settings) {
  constexpr std::string_view plate = R"({
    "growth": { "model": "lsystem" }, "roots": { "width": 1.6, "fill": "line" },
    "seeds": { "motifs": [] }, "cloth": { "hand": 0 }, "palette": "plate"
  })";
  origin.finished = true;
  settings.insert(settings.begin(), {"growth.file", (fs::path(".") / path).string()});
  return preset::read_recipe(plate, origin, settings);
}

Recipe load_file(const fs::path& path, const std::vector<Setting>& settings) {
  const bool piped = path == "-";
  preset::Origin origin{.label = piped ? "standard input" : path.string(),
                        .name = piped ? "" : path.stem().string(),
                        .settings_name_files = true};
  if (lower_case(path.extension().string()) == ".l") return load_fractint(path, origin, settings);
  std::string bytes = read_start(path, most_to_read);
  // Some programs move the recipe behind the pixels.
  if (bytes.size() == most_to_read && bytes.starts_with(encode::png_signature) && !piped &&
      bytes.find("batikroot") == std::string::npos && fs::is_regular_file(path)) {
    bytes = read_start(path, largest_png);
  }
  std::optional<std::string> stored;
  try {
    stored = encode::stored_recipe(bytes);
  } catch (const InputError& error) {
    throw InputError(origin.label + ": " + error.what());
  }
  origin.finished = stored.has_value();
  if (stored) return preset::read_recipe(*stored, origin, settings);
  origin.folder = path.parent_path();
  if (!piped) origin.file = path;
  return preset::read_recipe(bytes, origin, settings);
}

[[noreturn]] void refuse_unknown(const fs::path& source) {
  std::vector<std::string_view> names;
  for (const preset::Embedded& known : preset::embedded_presets()) {
    names.push_back(known.name);
    names.push_back(known.name.substr(known.name.rfind('/') + 1));
  }
  throw InputError("\"" + excerpt(source.string(), 300) +
                   "\" is neither a file nor a built-in preset" +
                   suggestion(source.stem().string(), names) + "; `batikroot presets` lists them");
}

}  // namespace

Recipe Recipe::load(const std::string& source, const std::vector<Setting>& settings) {
  std::error_code problem;
  const fs::file_status status = fs::status(source, problem);
  if (source == "-" || (fs::exists(status) && !fs::is_directory(status))) {
    return load_file(source, settings);
  }
  if (const preset::Embedded* found = preset::find_embedded_preset(source)) {
    const std::string name(found->name);
    return preset::read_recipe(found->json,
                               {.label = name,
                                .name = name.substr(name.rfind('/') + 1),
                                .settings_name_files = true,
                                .finished = true},
                               settings);
  }
  if (problem == std::errc::permission_denied) {
    throw FileError("cannot read " + source + ": " + problem.message());
  }
  refuse_unknown(source);
}

}  // namespace batikroot
