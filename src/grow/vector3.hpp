// Space as the 3D models see it: x to the right, y up, z towards the viewer.
#pragma once

#include <cmath>

#include "batikroot/skeleton.hpp"
#include "core/portable_math.hpp"

namespace batikroot::grow {

struct Vector3 {
  double x = 0;
  double y = 0;
  double z = 0;

  friend constexpr bool operator==(Vector3, Vector3) = default;
  friend constexpr Vector3 operator+(Vector3 a, Vector3 b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
  }
  friend constexpr Vector3 operator-(Vector3 a, Vector3 b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
  }
  friend constexpr Vector3 operator*(Vector3 a, double k) { return {a.x * k, a.y * k, a.z * k}; }

  constexpr double dot(Vector3 b) const { return x * b.x + y * b.y + z * b.z; }
  constexpr Vector3 cross(Vector3 b) const {
    return {y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x};
  }

  double length() const { return std::sqrt(dot(*this)); }

  /// `otherwise` when this is too short to have a direction.
  Vector3 unit(Vector3 otherwise) const {
    const double size = length();
    return size > 1e-9 ? *this * (1 / size) : otherwise;
  }

  /// Counter-clockwise as seen from the tip of the unit vector `axis`.
  constexpr Vector3 turned_about(Vector3 axis, SinCos turn) const {
    return *this * turn.cos + axis.cross(*this) * turn.sin +
           axis * (axis.dot(*this) * (1 - turn.cos));
  }
};

inline constexpr Vector3 upwards{0, 1, 0};

constexpr Node node_at(Vector3 place, std::int32_t parent) {
  return {place.x, 0 - place.y, place.z, parent, parent < 0 ? NodeState::seed : NodeState::alive};
}

/// From where a plant is seen, in degrees. The projection is parallel.
struct View {
  double turn = 0;  ///< Of the plant about the vertical.
  double tilt = 0;  ///< Positive looks from above.
};

class Projection {
 public:
  explicit Projection(View view)
      : turn_(sin_cos_degrees(view.turn)), tilt_(sin_cos_degrees(view.tilt)) {}

  Vector3 of(Vector3 v) const {
    return v.turned_about(upwards, turn_).turned_about({1, 0, 0}, tilt_);
  }

 private:
  SinCos turn_;
  SinCos tilt_;
};

}  // namespace batikroot::grow
