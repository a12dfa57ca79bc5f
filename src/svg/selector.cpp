#include "svg/selector.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "svg/scanner.hpp"

namespace batikroot::svg {
namespace {

using Test = Selector::Test;
using TestKind = Test::Kind;

/// Between the brackets.
std::optional<Test> read_attribute_test(Scanner& in) {
  Test test{TestKind::has, in.name()};
  if (in.take("=")) test.kind = TestKind::equals;
  if (in.take("~=")) test.kind = TestKind::lists;
  const std::optional<std::string_view> quoted = in.quoted();
  test.value = quoted ? *quoted : in.name();
  return in.take("]") ? std::optional(test) : std::nullopt;
}

std::optional<Test> pseudo_class_test(std::string_view name) {
  if (name == "first-child") return Test{TestKind::first_child};
  if (name == "root") return Test{TestKind::root};
  if (name == "hover" || name == "focus" || name == "active") return Test{TestKind::never};
  return std::nullopt;
}

std::optional<Test> read_test(Scanner& in) {
  const bool spaced = in.skip_blanks();
  for (const auto& [sign, kind] :
       {std::pair{">", TestKind::to_parent}, std::pair{"+", TestKind::to_previous}}) {
    if (!in.take(sign)) continue;
    in.skip_blanks();
    return Test{kind};
  }
  if (spaced) return Test{TestKind::to_ancestor};
  if (in.take("*")) return Test{};
  if (in.take("#")) return Test{TestKind::equals, "id", in.name()};
  if (in.take(".")) return Test{TestKind::lists, "class", in.name()};
  if (in.take("[")) return read_attribute_test(in);
  if (in.take(":")) return pseudo_class_test(in.name());
  const std::string_view type = in.name();
  return type.empty() ? std::nullopt : std::optional(Test{TestKind::type, type});
}

bool lists_word(std::string_view list, std::string_view word) {
  for (Scanner in(list); !in.done();) {
    if (in.until_any(" ") == word) return true;
  }
  return false;
}

bool passes(const Element& element, const Test& test, Budget& steps) {
  const std::string_view value = element[test.name];
  steps.spend(1 + element.attributes.size() / 4 + value.size() / 4);
  switch (test.kind) {
    case TestKind::type: return element.name == test.name;
    case TestKind::has: return element.find(test.name) != nullptr;
    case TestKind::equals: return value == test.value;
    case TestKind::lists: return lists_word(value, test.value);
    case TestKind::first_child: return element.previous == nullptr;
    case TestKind::root: return element.parent == nullptr;
    default: return test.kind != TestKind::never;
  }
}

}  // namespace

std::optional<Selector> Selector::parse(std::string_view text) {
  Selector selector;
  for (Scanner in(trimmed(text)); !in.rest().empty();) {
    const std::optional<Test> test = read_test(in);
    if (!test || selector.tests_.size() >= depth_bound.most) return std::nullopt;
    selector.tests_.push_back(*test);
    if (test->kind == TestKind::any || test->kind >= TestKind::to_parent) continue;
    ++selector.specificity_[test->kind == TestKind::type ? 2 : test->name == "id" ? 0 : 1];
  }
  if (selector.tests_.empty()) return std::nullopt;
  return selector;
}

std::string Selector::key() const {
  const Test& last = tests_.back();
  if (last.kind == TestKind::type) return std::string(last.name);
  if (last.kind == TestKind::equals && last.name == "id") return "#" + std::string(last.value);
  if (last.kind == TestKind::lists && last.name == "class") return "." + std::string(last.value);
  return "*";
}

std::vector<std::string> Selector::keys_of(const Element& element) {
  std::vector<std::string> keys{"*", element.name, "#" + std::string(element["id"])};
  for (Scanner in(element["class"]); !in.done();) {
    keys.push_back("." + std::string(in.until_any(" ")));
  }
  return keys;
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than it has tests, which `parse` bounds.
bool Selector::matches_from(std::size_t count, const Element* element, Budget& steps) const {
  while (count > 0 && element != nullptr) {
    const Test& test = tests_[--count];
    if (!passes(*element, test, steps)) return false;
    if (test.kind == TestKind::to_parent) element = element->parent;
    if (test.kind == TestKind::to_previous) element = element->previous;
    if (test.kind == TestKind::to_ancestor) {
      do {
        element = element->parent;
      } while (element != nullptr && !matches_from(count, element, steps));
      break;
    }
  }
  return element != nullptr;
}

}  // namespace batikroot::svg
