#pragma once

#include <stdexcept>

namespace batikroot {

/// Base of the errors that the library raises. `what()` names the cause and is fit to show.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A preset or an option is wrong, or asks for more than the `Limits` allow.
class InputError : public Error {
 public:
  using Error::Error;
};

/// A file could not be read or written.
class FileError : public Error {
 public:
  using Error::Error;
};

}  // namespace batikroot
