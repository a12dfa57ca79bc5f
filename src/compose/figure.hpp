#pragma once

#include <array>
#include <vector>

#include "compose/ornament.hpp"
#include "compose/strand.hpp"
#include "grow/bed.hpp"

namespace batikroot::compose {

/// The plant with everything that it wears, arranged but not yet drawn.
struct Figure {
  std::vector<Strand> roots;
  std::vector<Strand> sprigs;  ///< Stalks, tendrils and hairs.
  std::vector<Ornament> leaves;
  std::vector<Ornament> flowers;
  std::vector<Ornament> seeds;

  auto all_strands() const { return std::array{&roots, &sprigs}; }
  auto all_ornaments() const { return std::array{&leaves, &flowers, &seeds}; }

  /// The figure after `age` of its growth, from 0 to 1: shorter, thinner, and still opening.
  Figure at_age(double age) const;
};

/// The room that a figure takes on the canvas.
class Occupancy {
 public:
  static constexpr std::int32_t no_owner = -1;

  explicit Occupancy(const grow::Bed& bed);

  void add(const Capsule& capsule);
  void add(const Strand& strand, std::int32_t owner = no_owner);
  void add(const Ornament& ornament);
  void add(const Figure& figure);

  const Space& space() const { return space_; }

  /// Whether a disc is inside the walls and touches nothing, other than what `owner` added.
  bool has_room(Point center, double radius, std::int32_t owner = no_owner) const;

 private:
  const grow::Bed& bed_;
  Space space_;
};

}  // namespace batikroot::compose
