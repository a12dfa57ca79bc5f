// A ground that is worked outwards from the figure, row after row, so that it follows every
// outline.
#include <array>

#include "compose/ground/ground.hpp"

namespace batikroot::compose {
namespace {

class Tanahan {
 public:
  Tanahan(Pen& pen, const Ground& ground, double pitch, const Space& taken, const Area& area)
      : pen_(pen),
        ground_(ground),
        taken_(taken),
        area_(area),
        pitch_(pitch),
        stride_(pitch + ground.grain),
        radius_(std::min(0.23 * pitch, 0.9 * pen.width())),
        drawn_(pen.painter().canvas(), 3 * pitch, pen.painter().limits()) {}

  void draw() {
    for (const Capsule& capsule : taken_.capsules()) trace(capsule);
    if (front_.empty()) try_mark(pen_.painter().canvas().box().center(), {0, -1});
    for (std::size_t i = 0; i < front_.size(); ++i) {
      const auto [at, outwards] = front_[i];
      const Point along = left_of(outwards) * stride_;
      const Point next_row = at + outwards * (0.9 * pitch_);
      for (const Point place :
           {at + along, at - along, next_row + along * 0.5, next_row - along * 0.5}) {
        const double veer = pen_.slip(0.12);
        try_mark(place, unit(outwards + left_of(outwards) * veer));
      }
    }
  }

 private:
  struct Placed {
    Point at;
    Point outwards;  ///< Unit vector.
  };

  /// The first row, all round one piece of the figure.
  void trace(const Capsule& capsule) {
    const double offset = capsule.radius + 1.02 * (ground_.gap + radius_);
    const double length = distance(capsule.a, capsule.b);
    if (length == 0) {
      const int count = round_to_int(4 * pi * offset / stride_) + 1;
      const Point turn = heading_vector(360.0 / count);
      Point arm{1, 0};
      for (int i = 0; i < count; ++i, arm = turned(arm, turn))
        try_mark(capsule.a + arm * offset, arm);
      return;
    }
    const Point left = left_of(unit(capsule.b - capsule.a));
    const int count = floor_to_int(2 * length / stride_) + 1;
    for (const Point outwards : {left, left * -1}) {
      for (int i = 0; i < count; ++i) {
        try_mark(mix(capsule.a, capsule.b, (i + 0.5) / count) + outwards * offset, outwards);
      }
    }
  }

  bool is_free(Point at) const {
    const Canvas& canvas = pen_.painter().canvas();
    return (canvas.wraps() || canvas.box().grown(stride_).contains(at)) &&
           drawn_.is_free(at, 0.8 * pitch_) && taken_.is_free(at, 0.9 * ground_.gap + radius_) &&
           area_(at, radius_);
  }

  void try_mark(Point at, Point outwards) {
    const Point arm = left_of(outwards) * (ground_.grain / 2);
    if (!is_free(at) || (ground_.grain > 0 && !(is_free(at - arm) && is_free(at + arm)))) return;
    drawn_.add({at - arm, at + arm});
    front_.push_back({at, outwards});
    if (ground_.grain == 0) return pen_.dot(at, radius_, ground_.ink);
    // The wax pools where the pen comes down, and thins as it lifts.
    const double half = radius_ * (1 + pen_.slip(0.2));
    const Point bow = outwards * (ground_.grain / 10);
    pen_.painter().line(
        std::array{Knot{at - arm, half}, Knot{at + bow, 0.9 * half}, Knot{at + arm, 0.4 * half}},
        ground_.ink);
  }

  Pen& pen_;
  const Ground& ground_;
  const Space& taken_;
  const Area& area_;
  double pitch_;   ///< From one row to the next.
  double stride_;  ///< From one mark to the next in its row.
  double radius_;
  Space drawn_;
  std::vector<Placed> front_;
};

}  // namespace

void draw_tanahan(Pen& pen, const Ground& ground, double pitch, const Space& taken,
                  const Area& area) {
  Tanahan(pen, ground, pitch, taken, area).draw();
}

}  // namespace batikroot::compose
