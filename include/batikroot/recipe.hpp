#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace batikroot {

/// Overrides one key, as `--set growth.split_percent=20` does. The value is JSON or a bare string.
struct Setting {
  std::string key;
  std::string value;
};

/// A checked preset with every default, motif and palette filled in. It never changes, is cheap to
/// copy, and may be shared between threads.
class Recipe {
 public:
  /// `source` is a preset file, a Fractint `.l` file, an image that batikroot wrote, a built-in
  /// preset's name, or "-" for standard input. Later settings win.
  static Recipe load(const std::string& source, const std::vector<Setting>& settings = {});

  /// A design that shows one motif alone, upright and fitted. `source` is a built-in motif's name
  /// or a JSON file that holds one motif.
  static Recipe load_motif(const std::string& source, const std::vector<Setting>& settings = {});

  /// From JSON text. It can name no other file.
  static Recipe parse(std::string_view json, const std::vector<Setting>& settings = {});

  Recipe with_seed(std::uint64_t seed) const;

  /// The preset's own `name`, else its file's name without the extension. Safe in a file name.
  std::string name() const;
  std::uint64_t seed() const;

  /// Self-contained: `parse` gives the same picture from it in every later release.
  std::string to_json() const;
  std::string to_readable_json() const;  ///< Indented, and with no default left out.

  /// Things that are legal but may not be what was meant.
  const std::vector<std::string>& warnings() const;

  struct Data;  ///< Defined inside the library.
  explicit Recipe(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  const Data& data() const { return *data_; }

 private:
  std::shared_ptr<const Data> data_;
};

}  // namespace batikroot
