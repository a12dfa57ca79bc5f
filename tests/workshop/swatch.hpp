#pragma once

#include "cli/running.hpp"
#include "generate/fixture.hpp"

namespace batikroot::test {

/// A workplace with `swatch.json`: one rosette in two dye baths, on a tile of 75 × 60 mm that has
/// 600 × 480 pixels.
class Workshop : public Workplace {
 public:
  Workshop() {
    write("swatch.json", R"({
      "base": "radial", "canvas": { "width": 300, "height": 240, "repeat": "straight" },
      "layout": { "groups": 1 }, "palette": "soga-indigo", "cloth": { "dye": 0, "weave": 0 },
      "output": { "width": "75mm", "dpi": 203.2 }
    })");
  }

  /// Gives what a script that must succeed prints.
  std::string must(const std::string& script) const {
    const Outcome outcome = shell(script);
    INFO(script << "\n" << outcome.err);
    REQUIRE(outcome.status == 0);
    return outcome.out;
  }

  void generate(const std::string& flags) const { must("batikroot generate swatch.json " + flags); }
  Image picture(const std::string& name) const { return decoded(read(name)); }

  /// Those in a folder whose names end so.
  Files files_in(const std::string& folder, const std::string& end = "") const {
    Files found = files();
    std::erase_if(found, [&](const std::string& name) {
      return !name.starts_with(folder) || !name.ends_with(end);
    });
    return found;
  }

  /// As libtiff reads it, by way of a PDF with no scaling.
  Image tiff(const std::string& name) const {
    must("tiff2pdf -n -o tiff.pdf " + support::quoted(name) + " && pdfimages -png tiff.pdf tiff");
    return picture("tiff-000.png");
  }
};

inline bool is_black(const Image& image, int x, int y) {
  return red_at(image, x, y) < 128;
}

inline Image cropped(const Image& image, int left, int top, int width, int height) {
  Image part{width, height};
  for (int y = top; y < top + height; ++y) {
    const auto row = image.rgb.begin() + 3 * (std::ptrdiff_t{y} * image.width + left);
    part.rgb.insert(part.rgb.end(), row, row + std::ptrdiff_t{3} * width);
  }
  return part;
}

/// The share of the black of `image` that has no black of `other` within `reach` pixels.
inline double stray_share(const Image& image, const Image& other, int reach) {
  REQUIRE((image.width == other.width && image.height == other.height));
  const auto is_near = [&](int x, int y) {
    for (int v = std::max(y - reach, 0); v <= std::min(y + reach, other.height - 1); ++v) {
      for (int u = std::max(x - reach, 0); u <= std::min(x + reach, other.width - 1); ++u) {
        if (is_black(other, u, v)) return true;
      }
    }
    return false;
  };
  double black = 0;
  double stray = 0;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      if (!is_black(image, x, y)) continue;
      ++black;
      stray += is_black(other, x, y) || is_near(x, y) ? 0 : 1;
    }
  }
  REQUIRE(black > 0);
  return stray / black;
}

}  // namespace batikroot::test
