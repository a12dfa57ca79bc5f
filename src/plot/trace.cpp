#include "plot/trace.hpp"

#include <algorithm>

#include "plot/visible_lines.hpp"
#include "scene/places.hpp"

namespace batikroot::plot {
namespace {

// Lengths are pen widths.
constexpr double same_track = 0.35;  ///< Lines that run nearer than this are one.
constexpr double longest_touch = 2;  ///< A line may share so much of another's track, to cross it.
constexpr double straightness = 0.02;  ///< Drops the places that sampling added.
constexpr double isen_width = 0.6;

constexpr double parallel = 0.85;  ///< A cosine.

/// Gives out lines, less what runs along one that was given before.
class Tracks {
 public:
  Tracks(const Canvas& canvas, const SampledLines& sampled, double pen)
      : sampled_(sampled),
        pen_(pen),
        grid_(canvas, sampled.places, pen),
        headings_(sampled.places.size()),
        drawn_(sampled.places.size()),
        doubled_(sampled.places.size()) {
    for (const SampledLines::Line& line : sampled.lines) {
      if (line.size() == 1) continue;
      for (std::size_t i = 0; i < line.size(); ++i) {
        headings_[line.first + i] = tangent_at(sampled.places_of(line), i);
      }
    }
  }

  template <class Visit>
  void draw(const SampledLines::Line& line, Visit visit) {
    const auto is_on_a_track = [&](std::size_t i) { return on_a_track(i); };
    for_each_part(line, is_on_a_track, [&](const SampledLines::Line& part) {
      const bool whole = part.size() == line.size();
      if (!whole && length_of(sampled_.places_of(part)) < longest_touch * pen_) return;
      // What is left of the line still reaches the track.
      const std::size_t first = part.first + (part.first > line.first ? 1 : 0);
      const std::size_t end = part.end - (part.end < line.end ? 1 : 0);
      for (std::size_t i = first; i < end; ++i) doubled_[i] = true;
    });
    const auto is_new = [&](std::size_t i) { return !doubled_[i]; };
    for_each_part(line, is_new, [&](const SampledLines::Line& part) {
      const std::span<const Point> places = sampled_.places_of(part);
      if (part.size() < line.size() && length_of(places) < pen_) return;
      for (std::size_t i = part.first; i < part.end; ++i) drawn_[i] = true;
      visit(places);
    });
  }

 private:
  bool on_a_track(std::size_t index) const {
    const Point at = sampled_.places[index];
    const Point heading = headings_[index];
    bool found = false;
    grid_.for_each_in(Box{at, at}.grown(same_track * pen_), [&](std::size_t other) {
      found = found || (drawn_[other] && (heading == Point{} ||
                                          std::abs(dot(heading, headings_[other])) > parallel));
    });
    return found;
  }

  const SampledLines& sampled_;
  double pen_;
  Places grid_;
  std::vector<Point> headings_;  ///< Zero for a dot.
  std::vector<bool> drawn_;
  std::vector<bool> doubled_;
};

}  // namespace

Scene traced(const Scene& scene, double pen, std::span<const Role> roles, const Limits& limits) {
  SampledLines sampled = visible_lines(scene, pen, limits);
  // Of two lines on one track, the longer stays whole.
  std::ranges::stable_sort(sampled.lines, std::greater(), &SampledLines::Line::size);
  Tracks tracks(scene.canvas, sampled, pen);
  Scene plot{.canvas = scene.canvas};
  for (const Role role : {Role::contour, Role::isen}) {
    // A layer that is left out still takes its tracks, so that separate plots add up to the whole.
    const bool wanted = std::ranges::count(roles, role) > 0;
    const double width = role == Role::isen ? isen_width * pen : pen;
    const auto first = static_cast<std::uint32_t>(plot.marks.size());
    for (const SampledLines::Line& line : sampled.lines) {
      if (scene.marks[line.mark].role != role) continue;
      tracks.draw(line, [&](std::span<const Point> places) {
        if (wanted) plot.add_line(simplified(places, straightness * pen), width, Ink::line, role);
      });
    }
    if (plot.marks.size() == first) continue;
    plot.layers.push_back({std::string(layer_names[static_cast<std::size_t>(role)]), first});
  }
  return plot;
}

}  // namespace batikroot::plot
