// Each command is a *_command.cpp with a factory that is declared here and listed in main.cpp.
#pragma once

#include <cstdint>
#include <memory>

#include "cli/flags.hpp"

namespace batikroot::cli {

enum class Status : std::uint8_t {
  done = 0,
  different = 1,    ///< `verify` found a difference.
  bad_input = 2,    ///< What an `InputError` becomes.
  file_failed = 3,  ///< What a `FileError` becomes.
};

/// A command may let any error escape: `main` prints it and picks the status.
class Command {
 public:
  virtual ~Command() = default;

  /// Names the command and binds its flags to its own members.
  virtual void declare(Flags& flags) = 0;

  /// Called after the flags are read, if this is the command that was asked for.
  virtual Status run() = 0;
};

std::unique_ptr<Command> generate_command();
std::unique_ptr<Command> studio_command();
std::unique_ptr<Command> motif_command();
std::unique_ptr<Command> derive_command();
std::unique_ptr<Command> batch_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> study_command();
std::unique_ptr<Command> presets_command();
std::unique_ptr<Command> check_command();
std::unique_ptr<Command> manual_command(const std::vector<Flags>& commands);

}  // namespace batikroot::cli
