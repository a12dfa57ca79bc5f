#include "compose/ground/cloud.hpp"

#include "geometry/distance_field.hpp"

namespace batikroot::compose {
namespace {

/// A curl is this much wider than it is high.
constexpr double curl_breadth = 1.35;

/// The contour follows a curl for these degrees from its crest, and then leaves it in a notch.
constexpr double notch_degrees = 84;

constexpr int points_a_step = 24;
constexpr double curl_step_degrees = 12;

/// From -1 in the narrow hollows, which lie at whole numbers, to 1 on the broad swells between.
double swell_at(double phase) {
  constexpr double blunting = 0.22;
  const double rise = sin_degrees(180 * phase);
  return 2.5 * (std::sqrt(rise * rise + blunting * blunting) - blunting) - 1;
}

/// One quarter of a cloud's contour, from its crest to a tip. `x` runs to the tip and `y` outwards.
class Quarter {
 public:
  Quarter(double height, double reach, Random random)
      : height_(height), reach_(reach), random_(random), at_{0, height} {}

  /// The lozenge that the steps swing about.
  double envelope(double x) const { return height_ * CloudFrame::fullness(x / reach_); }

  /// Ends the contour so far in a curl, and goes on from the notch.
  void curl(double radius) {
    const double degrees = random_.between(330, 390) + 3.5 * radius;
    const double halved_at = random_.between(170, 205);
    const Point eye{at_.x, at_.y - radius};
    Cloud::Curl curl{.side = 1, .room = {eye, radius}};
    for (int i = 0; i * curl_step_degrees <= degrees; ++i) {
      const double angle = i * curl_step_degrees;
      const SinCos turn = sin_cos_degrees(angle);
      // It closes in fast, so that the dark of the cloud's heart can wind in beside it.
      const double arm = radius / (1 + angle * angle / (halved_at * halved_at));
      curl.line.push_back(eye + Point{curl_breadth * turn.sin, turn.cos} * arm);
      if (angle <= notch_degrees) line_.push_back(at_ = curl.line.back());
    }
    curls_.push_back(std::move(curl));
  }

  /// Goes on in steps, each a round swell and then a hollow, to a crest or to the tip.
  void step_to(Point end) {
    const double from = at_.x;
    const double stride = random_.between(0.85, 1.15) * (44 + 0.62 * height_);
    // From the crest it starts on top of a swell, and from a notch in a hollow.
    const double first = from == 0 ? 0.5 : 0;
    const int last = std::max(1, round_to_int((end.x - from) / stride + first));
    const double step = (end.x - from) / (last - first);
    const double swell = std::min(step, stride) * random_.between(0.075, 0.1);
    const auto swinging = [&](double phase) {
      return envelope(from + step * (phase - first)) + swell * swell_at(phase);
    };
    const double start_error = at_.y - swinging(first);
    const double end_error = end.y - swinging(last);
    for (int i = round_to_int(first * points_a_step); i < last * points_a_step; ++i) {
      const double phase = static_cast<double>(i) / points_a_step;
      const double leaving = std::max(0.0, 1 - (phase - first) / 1.25);
      const double arriving = std::max(0.0, 1 - (last - phase) / std::min(last - first, 1.0));
      const double x = from + step * (phase - first);
      const double y = swinging(phase) + start_error * leaving * leaving * (1 - arriving) +
                       end_error * arriving * arriving;
      const double drawn_out = end.y == 0 ? 1 - 0.72 * arriving * arriving * arriving : 1;
      line_.push_back({x, drawn_out * std::max(y, 0.45 * envelope(x) * (1 - leaving))});
    }
    line_.push_back(at_ = end);
  }

  Point at() const { return at_; }

  /// Gives the contour, and adds the curls to a cloud, all put through `place`.
  template <class Place>
  Path finish(Cloud& cloud, double side, Place place) && {
    for (Cloud::Curl& curl : curls_) {
      cloud.curls.push_back(
          {mapped(curl.line, place), side, {place(curl.room.at), curl.room.half}});
    }
    return mapped(std::move(line_), place);
  }

 private:
  double height_;
  double reach_;
  Random random_;
  Point at_;
  Path line_;
  std::vector<Cloud::Curl> curls_;
};

/// A band inside a curl, which narrows where the curl is too tight for it.
std::vector<Knot> band_inside(const Cloud::Curl& curl, double depth) {
  std::vector<Knot> band;
  for (std::size_t i = 0; i < curl.line.size(); ++i) {
    const double arm = distance(curl.line[i], curl.room.at);
    const double half =
        std::min(depth / 2 * mix(0.35, 1, std::min(arm / curl.room.half, 1.0)), 0.85 * arm);
    band.push_back({curl.line[i] + left_of(tangent_at(curl.line, i)) * (curl.side * half), half});
  }
  return band;
}

}  // namespace

Point CloudFrame::spine(double x) const {
  const double t = std::abs(x) / wing(x).reach;
  return center + Point{x, slope * x + wing(x).bow * t * t * (0.4 + 0.6 * t)};
}

std::vector<Knot> CloudFrame::discs(double way) const {
  const int count = floor_to_int(2.2 * wing(way).reach / half_height) + 2;
  std::vector<Knot> discs;
  for (int i = count; i > 0; --i) {
    const double t = static_cast<double>(i) / count;
    discs.push_back(
        {spine(way * wing(way).reach * t), half_height * std::min(fullness(t), 1.15 * (1 - t))});
  }
  return discs;
}

Cloud shape_cloud(const CloudFrame& frame, Random random) {
  constexpr double least_curl = 15;
  Cloud cloud{.half_height = frame.half_height};
  const double height = frame.half_height;
  const double radius = std::min(random.between(0.8, 0.95) * height, 30 + 0.14 * height);
  const double up = random.chance(0.7) ? -1 : 1;
  const double facing = random.sign();
  const double shift =
      facing * random.between(0.1, 0.36) * std::min(frame.left.reach, frame.right.reach);
  for (const double outwards : {up, -up}) {
    // The crests above and below stand apart, which gives the cloud its slant.
    const double crest_x = outwards == up ? -shift : shift;
    for (const double way : {-outwards * up, outwards * up}) {
      const double reach = frame.wing(way).reach - way * crest_x;
      Quarter quarter(height, reach, Random(random.bits()));
      const bool leads = way * outwards == facing * up;
      const bool both_fit = std::abs(shift) > 1.1 * radius;
      if (leads && (outwards == up || (both_fit && random.chance(0.7)))) quarter.curl(radius);
      const double along = random.between(0.4, 0.52);
      const Point crest{along * reach, 1.12 * quarter.envelope(along * reach)};
      const double smaller = std::min(0.85 * crest.y, 0.7 * radius);
      if (!leads && smaller > least_curl && reach > 6.5 * smaller && random.chance(0.6)) {
        quarter.step_to(crest);
        quarter.curl(smaller);
      }
      quarter.step_to({reach, 0});
      const Path line = std::move(quarter).finish(cloud, way * outwards, [&](Point p) {
        return frame.spine(crest_x + way * p.x) + Point{0, outwards * p.y};
      });
      if (way == -outwards * up) {
        cloud.outline.insert(cloud.outline.end(), line.rbegin(), line.rend() - 1);
      } else {
        cloud.outline.insert(cloud.outline.end(), line.begin(), line.end() - 1);
      }
    }
  }
  return cloud;
}

// Each band is laid from the contour to its own depth, the deepest first, so the palest stays on
// top.
void draw_cloud(Pen& pen, const Cloud& cloud, Ink line, std::span<const Ink> grades) {
  Painter& painter = pen.painter();
  const double wax = 1.9 * pen.width();
  Region body;
  body.add_piece(cloud.outline);
  painter.fill(body, grades.empty() ? Ink::ground : grades.back());
  const DistanceField depths(body, body.bounds(), 1.2 * pen.width());
  painter.spend(depths.samples() / 20);
  const double all_bands = 6 + 0.3 * cloud.half_height;
  for (std::size_t grade = std::max<std::size_t>(grades.size(), 1) - 1; grade-- > 0;) {
    const double share = static_cast<double>(grade + 1) / static_cast<double>(grades.size() - 1);
    const double depth = wax / 2 + all_bands * share * mix(0.55, 1, share);
    Region band = body;
    for (Path& core : depths.deeper_than(depth).rings) band.add_hole(std::move(core));
    painter.fill(band, grades[grade]);
    for (const Cloud::Curl& curl : cloud.curls) {
      painter.band(band_inside(curl, depth), grades[grade]);
    }
  }
  pen.closed_contour(cloud.outline, wax, line);
  for (const Cloud::Curl& curl : cloud.curls) {
    pen.contour(curl.line, wax, line);
    pen.dot(curl.line.back(), 0.8 * wax, line);
  }
}

}  // namespace batikroot::compose
