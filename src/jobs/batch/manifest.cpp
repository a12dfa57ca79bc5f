#include "jobs/batch/manifest.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "batikroot/error.hpp"
#include "core/encoding.hpp"
#include "jobs/batch/names.hpp"

namespace batikroot::batch {
namespace {

using Json = nlohmann::ordered_json;

constexpr int deepest = 64;
/// Above what any recipe has. The parser's time grows with the square of these.
constexpr int most_members = 20'000;

std::string compact(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string shown(const Json& value) {
  if (value.is_structured()) return value.is_array() ? "a list" : "an object";
  const std::string text = value.dump(-1, ' ', true, Json::error_handler_t::replace);
  return text.size() <= 80 ? text : text.substr(0, 77) + "...";
}

[[noreturn]] void refuse(const Json& object, const std::string& key, const std::string& allowed) {
  throw InputError("\"" + key + "\" must be " + allowed + ", but is " +
                   (object.contains(key) ? shown(object[key]) : "missing"));
}

std::string text_at(const Json& object, const std::string& key) {
  const auto found = object.find(key);
  std::string text = found != object.end() && found->is_string() ? found->get<std::string>() : "";
  if (text.empty()) refuse(object, key, "text");
  return text;
}

Entry read_entry(const Json& item) {
  Entry entry;
  entry.file = text_at(item, "file");
  if (!is_plain_name(entry.file) || entry.stages() == 0) {
    refuse(item, "file", "the name of a picture or skeleton, with no folder");
  }
  entry.design = text_at(item, "design");
  if (!item.contains("seed") || !item["seed"].is_number_unsigned()) {
    refuse(item, "seed", "a whole number from 0 to 18446744073709551615");
  }
  entry.seed = item["seed"].get<std::uint64_t>();
  if (item.contains("error")) {
    entry.error = text_at(item, "error");
    return entry;
  }
  for (std::size_t stage = 0; stage < entry.stages(); ++stage) {
    const std::string key(hash_keys[stage]);
    const std::optional<Digest> digest = parse_digest(text_at(item, key));
    if (!digest) refuse(item, key, "16 hexadecimal digits");
    entry.hashes[stage] = *digest;
  }
  return entry;
}

// Takes each recipe and item as soon as it is parsed, so that the document is never held whole.
class Collector {
 public:
  explicit Collector(Manifest& manifest) : manifest_(manifest) {}

  bool operator()(int depth, Json::parse_event_t event, Json& parsed) {
    using Event = Json::parse_event_t;
    check_size(depth, event);
    if (event == Event::key) {
      if (depth == 1) section_ = parsed.get<std::string>();
      if (depth == 2) design_ = parsed.get<std::string>();
    }
    const bool ends =
        event == Event::object_end || event == Event::array_end || event == Event::value;
    if (depth == 1 && ends && section_ == "version") check_version(parsed);
    if (depth != 2 || !ends) return true;
    if (section_ == "items") take_item(parsed);
    if (section_ == "recipes") take_recipe(parsed);
    return false;
  }

 private:
  void check_size(int depth, Json::parse_event_t event) {
    if (depth > deepest) throw InputError("JSON nests more than 64 deep");
    const bool opens = event == Json::parse_event_t::object_start;
    if (opens || event == Json::parse_event_t::array_start) members_[depth + 1] = 0;
    const bool counts = event == Json::parse_event_t::key || (opens && depth > 2);
    if (counts && ++members_[depth] > most_members) {
      throw InputError("an object or a list has too many members");
    }
  }

  static void check_version(const Json& version) {
    if (version == manifest_version) return;
    throw InputError("\"version\" is " + shown(version) + ", but this release reads version " +
                     std::to_string(manifest_version));
  }

  void take_item(const Json& item) {
    try {
      if (manifest_.entries.size() == most_items) throw InputError("there are too many items");
      if (!item.is_object()) throw InputError("must be an object, but is " + shown(item));
      manifest_.entries.push_back(read_entry(item));
    } catch (const InputError& error) {
      throw InputError("item " + std::to_string(manifest_.entries.size() + 1) + ": " +
                       error.what());
    }
  }

  void take_recipe(const Json& recipe) {
    const std::string place = "recipe " + shown(design_);
    if (manifest_.recipes.size() == most_designs) throw InputError("there are too many recipes");
    if (!recipe.is_object()) throw InputError(place + " must be an object");
    if (!manifest_.recipes.emplace(design_, compact(recipe)).second) {
      throw InputError(place + " is given twice");
    }
  }

  Manifest& manifest_;
  std::string section_;
  std::string design_;
  std::array<int, deepest + 2> members_{};  ///< Of the open object or list at each depth.
};

void check_whole(const Json& root, const Manifest& manifest) {
  if (!root.is_object() || !root.contains("version") || !root.contains("items")) {
    throw InputError("this is not a manifest: `batikroot batch` writes one, with \"items\" in it");
  }
  if (!root["items"].is_array()) refuse(root, "items", "a list");
  // Only a shard can be empty, when there are more shards than items.
  if (manifest.entries.empty() && !root.contains("shard")) {
    throw InputError("\"items\" is empty, so there is nothing to verify");
  }
  for (const Entry& entry : manifest.entries) {
    if (entry.error.empty() && !manifest.recipes.contains(entry.design)) {
      throw InputError(entry.file + ": \"recipes\" has no design " + shown(entry.design));
    }
  }
}

}  // namespace

std::optional<Digest> parse_digest(std::string_view text) {
  Digest digest{};
  if (text.size() != digest.size()) return std::nullopt;
  if (text.find_first_not_of("0123456789abcdef") != std::string_view::npos) return std::nullopt;
  std::copy(text.begin(), text.end(), digest.begin());
  return digest;
}

Hashes hashes_of(const Report& report) {
  const auto digest = [](const std::string& text) { return parse_digest(text).value_or(Digest{}); };
  return {digest(report.skeleton_hash), digest(report.scene_hash), digest(report.pixel_hash)};
}

std::size_t stages_of(std::string_view extension) {
  if (extension == "png" || extension == "jpg" || extension == "jpeg") return 3;
  if (extension == "svg") return 2;
  return extension == "json" || extension == "rsml" ? 1 : 0;
}

Manifest parse_manifest(std::string_view json) {
  Manifest manifest;
  try {
    check_whole(Json::parse(json, Collector(manifest)), manifest);
  } catch (const Json::exception& error) {
    const std::string message = error.what();  // After an identifier in brackets.
    throw InputError("not valid JSON: " +
                     excerpt(to_utf8(message.substr(message.find(']') + 2)), 200));
  }
  return manifest;
}

std::string recipe_json(const std::string& design, const Recipe& recipe) {
  const Json sections = Json::parse(recipe.to_json());
  std::string json = compact(design) + ": {";
  for (const auto& [key, value] : sections.items()) {
    if (key != "seed") json += "\n      " + compact(key) + ": " + compact(value) + ",";
  }
  json.pop_back();
  return json + "\n    }";
}

std::string entry_json(const Entry& entry) {
  std::string json = "{\"file\": " + compact(entry.file) +
                     ", \"design\": " + compact(entry.design) +
                     ", \"seed\": " + std::to_string(entry.seed);
  if (!entry.error.empty()) return json + ", \"error\": " + compact(entry.error) + "}";
  for (std::size_t stage = 0; stage < entry.stages(); ++stage) {
    json += ", " + compact(hash_keys[stage]) + ": " + compact(text_of(entry.hashes[stage]));
  }
  return json + "}";
}

}  // namespace batikroot::batch
