// The one file that includes CLI11, which is slow to compile.
#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>

#include "batikroot/error.hpp"
#include "batikroot/presets.hpp"
#include "cli/console.hpp"
#include "cli/help.hpp"

namespace batikroot::cli {
namespace {

/// Values stay text, because CLI11 reads -1 as a large unsigned number and 010 as eight.
CLI::Option* add_flag(CLI::App& parser, const Flag& flag) {
  if (flag.value.empty()) return parser.add_flag(flag.names)->disable_flag_override();
  CLI::Option* option = parser.add_option(flag.names)->expected(1)->required(flag.required);
  option->type_name(flag.value);
  if (flag.greedy) option->expected(1, CLI::detail::expected_max_vector_size)->allow_extra_args();
  return option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

/// Returns false if help was asked for.
bool read_flags(const Flags& flags, int argc, char** argv) {
  CLI::App parser;
  std::vector<const CLI::Option*> options;
  options.reserve(flags.all.size());
  for (const Flag& flag : flags.all) options.push_back(add_flag(parser, flag));
  try {
    parser.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return false;
  } catch (const CLI::ParseError& error) {
    const std::vector<std::string> strays = parser.remaining();
    throw InputError((strays.empty() ? error.what() : "unexpected \"" + strays.front() + "\"") +
                     "; see `batikroot " + flags.command + " --help`");
  }
  for (std::size_t i = 0; i < options.size(); ++i) {
    const Flag& flag = flags.all[i];
    const std::vector<std::string>& values = options[i]->results();
    // Of a flag that does not repeat the last wins, so a script can add to a fixed command.
    for (std::size_t n = 0; n < values.size(); ++n) {
      if (flag.repeats || n + 1 == values.size()) flag.take(values[n]);
    }
  }
  return true;
}

}  // namespace

std::optional<std::size_t> read_arguments(std::span<const Flags> commands, int argc, char** argv) {
  if (argc < 2) throw InputError("give a command\n\n" + overview(commands));
  const bool help = argv[1] == std::string_view("help");
  const std::string word = help && argc > 2 ? argv[2] : argv[1];
  for (std::size_t i = 0; i < commands.size(); ++i) {
    if (commands[i].command != word) continue;
    if (!help && read_flags(commands[i], argc - 1, argv + 1)) return i;
    print(command_help(commands[i]));
    return std::nullopt;
  }
  if (word == "help" || word == "--help" || word == "-h") {
    print(overview(commands) + "\n");
  } else if (word == "--version" || word == "-V") {
    print("batikroot " + std::string(version()) + "\n");
  } else {
    std::string names;
    for (const Flags& flags : commands) names += (names.empty() ? "" : ", ") + flags.command;
    throw InputError("\"" + word + "\" is not a command; it must be one of " + names);
  }
  return std::nullopt;
}

}  // namespace batikroot::cli
