#include "preset/base.hpp"

#include "batikroot/error.hpp"
#include "core/spelling.hpp"
#include "preset/embedded.hpp"

namespace batikroot::preset {
namespace {

const Embedded& built_in_named(const Value& base) {
  const std::string typed = base.is_text() || base.edited() ? base.text() : "";
  if (const Embedded* found = find_embedded_preset(typed)) return *found;
  std::vector<std::string_view> names;
  for (const Embedded& known : embedded_presets()) {
    names.push_back(known.name);
    names.push_back(known.name.substr(known.name.rfind('/') + 1));
  }
  base.refuse("the name of a built-in preset" + suggestion(typed, names) +
              "; `batikroot presets` lists them");
}

}  // namespace

bool start_from_base(Value& root, bool finished) {
  if (!root.is_object()) return false;
  const std::optional<Value> base = root.take_base();
  if (!base) return false;
  if (finished) {
    throw InputError(
        "base applies only to a preset file of your own, and this design is already whole: give "
        "the other preset in its place");
  }
  root.rebase(parse_json(built_in_named(*base).json));
  return true;
}

}  // namespace batikroot::preset
