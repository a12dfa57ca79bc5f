#include "preset/json_text.hpp"

#include <algorithm>
#include <vector>

#include "batikroot/error.hpp"
#include "core/encoding.hpp"
#include "preset/tidy_json.hpp"

namespace batikroot::preset {
namespace {

/// Far more than any design has, and few enough to hold in memory whatever they are.
constexpr std::size_t max_values = 1'000'000;

/// The library's own builder lets the last of two equal keys win.
class Builder final : public Json::json_sax_t {
 public:
  Builder(std::string_view text, Json& root) : text_(text), next_(&root) {}

  bool null() override { return put(nullptr); }
  bool boolean(bool value) override { return put(value); }
  bool number_integer(number_integer_t value) override { return put(value); }
  bool number_unsigned(number_unsigned_t value) override { return put(value); }
  bool string(string_t& value) override { return put(std::move(value)); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Json::object()); }
  bool start_array(std::size_t /*size*/) override { return open(Json::array()); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  /// A whole number too long for 64 bits stays text, so that a message shows it as it was typed.
  bool number_float(number_float_t value, const string_t& text) override {
    const bool whole = text.find_first_not_of("-0123456789") == std::string::npos;
    return whole ? put(text) : put(value);
  }

  bool key(string_t& name) override {
    Json& object = *open_.back().json;
    open_.back().key = name;
    if (object.contains(name)) throw InputError(path() + " is given twice; keep one");
    next_ = &object[name];
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const Json::exception& error) override {
    std::string_view problem = error.what();
    const std::size_t dash = problem.find(" - ");
    problem.remove_prefix(dash != std::string_view::npos ? dash + 3 : problem.find("] ") + 2);
    const std::string_view before = text_.substr(0, std::max<std::size_t>(position, 1) - 1);
    throw InputError("line " + std::to_string(1 + std::count(before.begin(), before.end(), '\n')) +
                     ": not valid JSON: " + excerpt(problem, 160));
  }

 private:
  struct Open {
    Json* json;
    std::string key;
  };

  bool put(Json value) {
    if (++values_ > max_values) {
      throw InputError("it passes the limit of " + std::to_string(max_values) + " values");
    }
    if (!open_.empty() && open_.back().json->is_array()) next_ = &open_.back().json->emplace_back();
    *next_ = std::move(value);
    return true;
  }

  bool open(Json container) {
    put(std::move(container));
    open_.push_back({next_, {}});
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::string path() const {
    std::string text;
    for (const auto& [json, name] : open_) {
      text += "." + (json->is_array() ? std::to_string(json->size() - 1) : excerpt(name));
    }
    return text.substr(1);
  }

  std::string_view text_;
  Json* next_;
  std::vector<Open> open_;
  std::size_t values_ = 0;
};

}  // namespace

Json parse_json(std::string_view utf8) {
  const std::string text = tidy_json(utf8);
  if (text.find_first_not_of(" \n") == std::string::npos) {
    throw InputError("it is empty; the smallest preset is {}");
  }
  Json root;
  Builder builder(text, root);
  Json::sax_parse(text, &builder);
  return root;
}

}  // namespace batikroot::preset
