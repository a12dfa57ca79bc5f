#include "batikroot/presets.hpp"
#include "batikroot/recipe.hpp"
#include "preset/tidy_json.hpp"
#include "support/catch.hpp"
#include "support/program.hpp"

namespace {

/// With the validator of Debian's python3-jsonschema, which another python3 on PATH may lack.
support::Outcome validate(const std::vector<std::string>& documents) {
  const support::Workplace place;
  place.write("schema.json", batikroot::preset_schema());
  std::string command = "PATH=/usr/bin:$PATH python3 -W ignore -m jsonschema schema.json";
  for (std::size_t i = 0; i < documents.size(); ++i) {
    place.write(std::to_string(i), batikroot::preset::tidy_json(documents[i]));
    command += " -i " + std::to_string(i);
  }
  return place.shell(command);
}

}  // namespace

TEST_CASE("The schema accepts every built-in preset, and a stored recipe of each model") {
  std::vector<std::string> documents;
  for (const auto& preset : batikroot::built_in_presets()) documents.push_back(preset.json);
  for (const char* model : {"fibrous", "lsystem", "wheat"}) {
    documents.push_back(batikroot::Recipe::load("radial", {{"growth.model", model}}).to_json());
  }
  const support::Outcome outcome = validate(documents);
  INFO(outcome.err);
  CHECK(outcome.status == 0);
}

TEST_CASE("The schema rejects an unknown key, a value out of range and an unknown motif") {
  CHECK_THAT(validate({R"({"growth": {"splt": 1}})", R"({"growth": {"die_percent": 101}})",
                       R"({"flowers": {"motifs": ["weed"]}})"})
                 .err,
             mentions("'splt' was unexpected") && mentions("maximum of 100") && mentions("'weed'"));
}
