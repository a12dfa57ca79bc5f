#pragma once

#include <string>

#include "batikroot/error.hpp"
#include "support/catch.hpp"
#include "svg/artwork.hpp"

namespace artworks {

using namespace batikroot;

/// On a page of 100 by 100.
inline std::string page_with(const std::string& body) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">)" + body + "</svg>";
}

inline svg::Artwork artwork_with(const std::string& body) {
  return svg::read_artwork(page_with(body));
}

inline double net_area(const Region& region) {
  double area = 0;
  for (const Path& ring : region.rings) area += signed_area(ring);
  return area;
}

/// In the page's units, which dots in two of its corners keep known. There must be no warning.
inline double painted_area(const std::string& body) {
  const svg::Artwork artwork = artwork_with(body + R"(<path d="M0 0h1v1H0zM99 99h1v1h-1z"/>)");
  for (const std::string& warning : artwork.warnings) FAIL_CHECK(warning);
  return net_area(artwork.silhouette) * 50 * 50 - 2;
}

/// All of them, a line each.
inline std::string warnings_for(const std::string& body) {
  std::string lines;
  for (const std::string& warning : artwork_with(body).warnings) lines += warning + "\n";
  return lines;
}

inline std::string repeated_text(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

struct KnownArea {
  const char* body;
  double area;
};

inline void check_areas(std::initializer_list<KnownArea> cases) {
  for (const KnownArea& known : cases) {
    INFO(known.body);
    CHECK(painted_area(known.body) == Approx(known.area).epsilon(0.01).margin(0.5));
  }
}

}  // namespace artworks
