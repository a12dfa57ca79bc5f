#include "compose/arrange/arrange.hpp"

namespace batikroot::compose {
namespace {

using grow::Organ;
using grow::Site;

class SitePlacer {
 public:
  explicit SitePlacer(const Arrangement& arrangement)
      : on_(arrangement),
        plant_(arrangement.plant),
        dress_(arrangement.dress),
        blooms_(arrangement.bed.canvas, dress_.flowers.radius.max, arrangement.bed.limits) {}

  void place() {
    for_each(Organ::seed, dress_.seeds.motifs, &SitePlacer::place_seed);
    // Each flower claims its least room first, so that an early one cannot swallow a later one.
    for_each(Organ::flower, dress_.flowers.motifs, &SitePlacer::claim);
    for_each(Organ::flower, dress_.flowers.motifs, &SitePlacer::place_flower);
    for_each(Organ::leaf, dress_.leaves.motifs, &SitePlacer::place_leaf);
  }

 private:
  void for_each(Organ organ, const std::vector<Motif>& motifs,
                void (SitePlacer::*step)(const Site&, Random)) {
    if (motifs.empty()) return;
    for (const Site& site : plant_.sites) {
      if (site.organ != organ) continue;
      // Two sites of one node differ in heading; a copy's heading differs from its original's.
      const auto salt = plant_.symmetries.empty() ? round_to_int(std::fmod(site.heading, 360)) : 0;
      (this->*step)(site,
                    on_.random_for("sites", site.node).fork(static_cast<std::uint64_t>(salt)));
    }
  }

  Ornament ornament_at(const Site& site, const std::vector<Motif>& motifs, double size,
                       Random random, std::vector<int>* uses = nullptr) const {
    const grow::Trait& trait = plant_.traits[site.node];
    Ornament ornament = on_.choose(motifs, size, random, uses);
    ornament.origin = plant_.at(site.node) + heading_vector(site.heading) * site.offset;
    ornament.heading = site.heading;
    ornament.flipped ^= on_.symmetry_of(site.node).reflects(trait.copy);
    ornament.hand = ornament.hand.fork(trait.copy);
    ornament.birth = trait.birth;
    return ornament;
  }

  void place_seed(const Site& site, Random random) {
    double radius = site.size > 0 ? site.size : dress_.seeds.radius;
    if (const grow::Field* const field = on_.bed.field.get()) {
      // It may reach to the middle of the seam.
      radius = std::min(radius, field->depth(plant_.at(site.node)) + field->wall.inset());
      if (radius < dress_.pen) return;
    }
    if (on_.bed.has_stencil()) {
      radius = std::min(radius, on_.bed.depth(plant_.at(site.node)));
      if (radius < dress_.pen) return;
    }
    Ornament seed = ornament_at(site, dress_.seeds.motifs, radius, random,
                                dress_.seeds.by_turns ? &seed_uses_ : nullptr);
    seed.heading = dress_.seeds.upright ? 90 : site.heading + 180;
    blooms_.add({seed.origin, seed.origin, radius, -1});
    on_.room.add(seed, Occupancy::seed_owner);
    on_.figure.seeds.push_back(seed);
  }

  void claim(const Site& site, Random /*unused*/) {
    const Point at = plant_.at(site.node);
    if (site.size == 0) blooms_.add({at, at, dress_.flowers.radius.min, site.node});
  }

  /// As large as the other flowers allow, up to a size drawn for variety. Copies match their
  /// original.
  double fitted_radius(const Site& site, Random random) {
    if (plant_.traits[site.node].copy > 0) return on_.figure.flowers.back().size;
    const Interval allowed = dress_.flowers.radius;
    const Point at = plant_.at(site.node);
    double radius = mix(allowed.min, allowed.max, random.between(0.3, 1));
    blooms_.any(Box{at, at}.grown(radius + 1), [&](const Capsule& other, Point shift) {
      if (other.id != site.node) {
        radius = std::min(radius, distance(at - shift, other.a) - other.radius - 1);
      }
      return radius <= allowed.min;
    });
    return std::max(radius, allowed.min);
  }

  void place_flower(const Site& site, Random random) {
    const double radius = site.size > 0 ? site.size : fitted_radius(site, random.fork("size"));
    // A copy chooses as its original did.
    if (plant_.traits[site.node].copy == 0) flower_uses_before_ = flower_uses_;
    flower_uses_ = flower_uses_before_;
    const Ornament flower = ornament_at(site, dress_.flowers.motifs, radius, random,
                                        dress_.flowers.by_turns ? &flower_uses_ : nullptr);
    const Point tip = plant_.at(site.node);
    const Point base =
        flower.origin - heading_vector(site.heading) * (flower.motif->stalk * radius);
    if (site.offset > 0 && dress_.roots.ease == 0) {
      const double width = std::max(dress_.roots.taper.width.min, 0.045 * radius);
      on_.figure.sprigs.push_back(
          sprig_along({tip, base}, dress_.roots.taper.width.min, width, flower.birth));
    }
    if (site.size == 0) blooms_.add({flower.origin, flower.origin, radius, site.node});
    on_.room.add(flower, Occupancy::flower_owner(on_.figure.flowers.size()));
    on_.figure.flowers.push_back(flower);
  }

  void place_leaf(const Site& site, Random random) {
    const Interval allowed = dress_.leaves.length;
    const auto fits = [&](const Ornament& leaf) {
      return std::ranges::all_of(footprint_of(leaf), [&](const Capsule& part) {
        const bool at_base = distance(part.a, leaf.origin) < 0.4 * leaf.size;
        return at_base || on_.room.has_room(part.a, part.radius);
      });
    };
    const double wanted = site.size > 0 ? site.size : allowed.max;
    Ornament leaf = ornament_at(site, dress_.leaves.motifs, wanted, random);
    while (site.size == 0 && leaf.size > allowed.min && !fits(leaf)) {
      leaf.size = std::max(allowed.min, 0.82 * leaf.size);
    }
    on_.room.add(leaf);
    on_.figure.leaves.push_back(leaf);
  }

  const Arrangement& on_;
  const grow::Plant& plant_;
  const Dress& dress_;
  std::vector<int> seed_uses_;  ///< How often each motif has come.
  std::vector<int> flower_uses_;
  std::vector<int> flower_uses_before_;
  Space blooms_;  ///< Flowers and seeds alone: a flower with no reserved room may cover roots.
};

}  // namespace

void place_sites(const Arrangement& arrangement) {
  SitePlacer(arrangement).place();
}

}  // namespace batikroot::compose
