#include "compose/arrange/arrange.hpp"
#include "geometry/lattice.hpp"

namespace batikroot::compose {

void place_strewn(const Arrangement& arrangement) {
  const Strewn& strewn = arrangement.dress.strewn;
  if (strewn.motifs.empty()) return;
  const grow::Bed& bed = arrangement.bed;
  const float last_birth = last_birth_of(arrangement.plant);

  Random sizes = bed.random.fork("strewn");
  for (const double radius : ladder(strewn.radius, 0.75)) {
    const double step = 0.7 * radius;
    const Lattice lattice(bed.canvas, {step, step});
    arrangement.room.space().spend(30 * static_cast<std::uint64_t>(lattice.count()));
    lattice.for_each(Random(sizes.bits()), [&](Point corner, Random random) {
      const double x = random.within(step / 2);
      const Point center = corner + Point{x, random.within(step / 2)};
      if (!arrangement.room.has_room(center, radius + strewn.gap)) return;
      Ornament ornament = arrangement.choose(strewn.motifs, radius, random.fork("motif"));
      ornament.origin = center;
      ornament.heading = random.between(0, 360);
      ornament.birth = last_birth;
      arrangement.room.add(ornament);
      arrangement.figure.flowers.push_back(ornament);
    });
  }
}

}  // namespace batikroot::compose
