// Mega mendung. Clouds overlap within a bank, and each reaches as far as the other banks let it,
// so that the banks hook into one another across a channel of sky.
#include <deque>
#include <optional>

#include "compose/arrange/arrange.hpp"
#include "compose/ground/cloud.hpp"
#include "compose/ground/ground.hpp"
#include "geometry/distance_field.hpp"

namespace batikroot::compose {
namespace {

/// The range of the distance from a cloud's centre to a tip, in its half-heights.
constexpr Interval cloud_reach{1.9, 3.7};

/// The half-heights of the clouds that start a bank and that fill it out, in cells.
constexpr Interval great_cloud{0.6, 0.72};
constexpr Interval lesser_cloud{0.12, 0.36};

/// A higher one must join a bank.
constexpr double highest_floating = 0.26;

/// The most that are tucked behind a great cloud, and behind one that floats beside it.
constexpr int great_train = 6;
constexpr int lesser_train = 3;

class Sky {
 public:
  Sky(Pen& pen, const Ground& ground, double cell, const Space& taken, const Area& area,
      Random random)
      : pen_(pen),
        ground_(ground),
        cell_(cell),
        taken_(taken),
        area_(area),
        random_(random),
        banks_(pen.painter().canvas(), cell / 3, pen.painter().limits()),
        curls_(pen.painter().canvas(), cell / 2, pen.painter().limits()),
        wind_(random_.sign() * random_.between(0.05, 0.13)) {}

  void draw() {
    const Lattice starts(pen_.painter().canvas(), Point{5.4, 3.3} * cell_);
    starts.for_each(random_.fork("banks"), [&](Point corner, Random random) {
      for (const double share : {0.25, 0.75}) {
        const double x = random.within(0.5 * cell_);
        const Point at = corner + starts.cell() * share + Point{x, random.within(0.15 * cell_)};
        start_bank(at, Random(random.bits()));
      }
    });
    for (const double height : ladder(lesser_cloud, 0.84)) fill_out(height * cell_);
    for (const Cloud& cloud : clouds_) {
      pen_.start(Random(random_.bits()));
      draw_cloud(pen_, cloud, ground_.ink, ground_.grades);
    }
  }

 private:
  /// Says whether a disc is clear of the figure, and of all but one bank.
  auto sky_for(std::int32_t bank) const {
    return [this, bank](const Knot& disc) { return has_room(disc, bank); };
  }

  void start_bank(Point at, Random random) {
    const double slope = wind_ + random.within(0.06);
    const std::optional<CloudFrame> frame =
        fit({at, random.between(great_cloud) * cell_, 0, 0, slope}, sky_for(new_bank()), random);
    if (!frame) return;
    add_in_front(*frame, new_bank(), random);
    nest_in(clouds_.back(), *frame, random);
    trains_.push_back(great_train);
  }

  /// A lesser cloud lies in the dark of a great one's heart, clear of its contour and its curls.
  void nest_in(const Cloud& great, const CloudFrame& around, Random& random) {
    constexpr int attempts = 300;
    const DistanceField heart({{great.outline}}, bounds_of(great.outline), around.half_height / 12);
    const auto lies_within = [&](const Knot& disc) {
      return heart.at(disc.at) > disc.half + 0.12 * around.half_height &&
             curls_.is_free(disc.at, 0.7 * disc.half);
    };
    for (int i = 0; i < attempts; ++i) {
      const double x = 0.5 * random.between(-around.left, around.right);
      const Point at =
          around.center + Point{x, around.slope * x + random.within(0.35 * around.half_height)};
      const double height = mix(0.6, 0.3, 1.0 * i / attempts) * around.half_height;
      if (const auto frame = fit({at, height, 0, 0, around.slope}, lies_within, random)) {
        return add_in_front(*frame, new_bank(), random);
      }
    }
  }

  /// Tries a cloud wherever a bank has an edge, or the sky is still open.
  void fill_out(double height) {
    std::vector<std::pair<std::uint64_t, Point>> places;
    const Lattice lattice(pen_.painter().canvas(), Point{0.8, 0.3} * height);
    banks_.spend(20 * static_cast<std::uint64_t>(lattice.count()));
    lattice.for_each(Random(random_.bits()), [&](Point corner, Random random) {
      const double x = random.within(height / 2);
      places.emplace_back(random.bits(), corner + Point{x, 0});
    });
    std::ranges::stable_sort(places, {}, &std::pair<std::uint64_t, Point>::first);
    for (auto [seed, at] : places) {
      const bool open = banks_.is_free(at, 0.3 * height);
      if (!open && !banks_.is_free(at, 0.01)) continue;
      const std::int32_t bank = open ? new_bank() : join_bank(at, 0.3 * height);
      if (open ? height > highest_floating * cell_ : trains_[bank] == 0) continue;
      Random random(seed);
      const auto frame = fit({at, height, 0, 0, wind_ + random.within(0.1)}, sky_for(bank), random);
      if (!frame || !is_mostly_new(*frame) || !tuck_behind(*frame, bank, random)) continue;
      if (open) {
        trains_.push_back(lesser_train);
      } else {
        --trains_[bank];
      }
    }
  }

  std::int32_t new_bank() const { return static_cast<std::int32_t>(trains_.size()); }

  /// Gives a bank within reach, and moves the place to the tile where that bank lies.
  std::int32_t join_bank(Point& at, double reach) const {
    std::int32_t bank = 0;
    banks_.any(Box{at, at}.grown(reach), [&](const Capsule& disc, Point shift) {
      if (!disc.within(at - shift, reach)) return false;
      at = at - shift;
      bank = disc.id;
      return true;
    });
    return bank;
  }

  bool is_mostly_new(const CloudFrame& frame) const {
    const auto is_open = [&](double x) {
      return banks_.is_free(frame.center + Point{1, frame.slope} * x, 0.1 * frame.half_height);
    };
    return (is_open(0.5 * frame.right) && is_open(0.9 * frame.right)) ||
           (is_open(-0.5 * frame.left) && is_open(-0.9 * frame.left));
  }

  bool has_room(const Knot& disc, std::int32_t bank) const {
    const double radius = disc.half + ground_.gap;
    const auto is_stranger = [&](const Capsule& other, Point shift) {
      return (other.id != bank || shift != Point{}) && other.within(disc.at - shift, radius);
    };
    return !banks_.any(Box{disc.at, disc.at}.grown(radius), is_stranger) &&
           taken_.is_free(disc.at, radius) && area_(disc.at, radius);
  }

  /// Draws each tip out as far as there is room.
  template <class Fits>
  static std::optional<CloudFrame> fit(CloudFrame frame, Fits fits, Random& random) {
    if (!fits({frame.center, frame.half_height})) return std::nullopt;
    for (const double way : {-1, 1}) {
      double& reach = way < 0 ? frame.left : frame.right;
      const double most = mix(cloud_reach.min, cloud_reach.max, random.between(0.35, 1));
      for (const double heights : ladder({cloud_reach.min, most}, 0.9)) {
        const std::vector<Knot> discs = frame.discs_to(way * heights * frame.half_height);
        if (!std::all_of(discs.rbegin(), discs.rend(), fits)) continue;
        reach = heights * frame.half_height;
        break;
      }
      if (reach == 0) return std::nullopt;
    }
    return frame;
  }

  void add_in_front(const CloudFrame& frame, std::int32_t bank, Random& random) {
    const Cloud& cloud = clouds_.emplace_back(shape_cloud(frame, Random(random.bits())));
    for (const Cloud::Curl& curl : cloud.curls) {
      curls_.add({curl.room.at, curl.room.at, 0.95 * curl.room.half});
    }
    claim(cloud, bank);
  }

  /// Tries a few shapes, for one whose curls all show.
  bool tuck_behind(const CloudFrame& frame, std::int32_t bank, Random& random) {
    const auto shows = [&](const Cloud::Curl& curl) {
      return banks_.is_free(curl.room.at, 0.7 * curl.room.half);
    };
    for (int attempt = 0; attempt < 6; ++attempt) {
      Cloud cloud = shape_cloud(frame, Random(random.bits()));
      banks_.spend(10 * cloud.outline.size());
      if (!std::ranges::all_of(cloud.curls, shows)) continue;
      claim(clouds_.emplace_front(std::move(cloud)), bank);
      return true;
    }
    return false;
  }

  void claim(const Cloud& cloud, std::int32_t bank) {
    for (const Knot& disc :
         DistanceField::rough({{cloud.outline}}, cloud.half_height / 9).discs()) {
      banks_.add({disc.at, disc.at, disc.half, bank});
    }
    const Path edge = spaced(closed(cloud.outline), cloud.half_height / 3);
    for (std::size_t i = 1; i < edge.size(); ++i) banks_.add({edge[i - 1], edge[i], 0, bank});
  }

  Pen& pen_;
  const Ground& ground_;
  double cell_;
  const Space& taken_;
  const Area& area_;
  Random random_;
  Space banks_;               ///< The clouds, each with the number of its bank.
  Space curls_;               ///< No later cloud may hide these.
  double wind_;               ///< The slope that all the clouds share.
  std::vector<int> trains_;   ///< For each bank, how many more may be tucked behind it.
  std::deque<Cloud> clouds_;  ///< From the back to the front.
};

}  // namespace

void draw_clouds(Pen& pen, const Ground& ground, double cell, const Space& taken, const Area& area,
                 Random random) {
  Sky(pen, ground, cell, taken, area, random).draw();
}

}  // namespace batikroot::compose
