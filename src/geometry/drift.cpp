#include "geometry/drift.hpp"

#include "geometry/net.hpp"

namespace batikroot {

Drift::Drift(const Canvas& canvas, double reach, double wavelength, Random random) {
  double heading = random.between(0, 180);
  for (Wave& wave : waves_) {
    heading += random.between(35, 55);
    const double waves = random.between(0.7, 1.35) / wavelength;
    wave.frequency = heading_vector(heading) * waves;
    if (canvas.wraps()) wave.frequency = harmonic_near(canvas, wave.frequency).frequency(canvas);
    // Shorter waves push less, so that all are as steep.
    wave.push = left_of(unit(wave.frequency)) * (reach / 2 / (wavelength * length(wave.frequency)));
    wave.phase = random.fraction();
  }
}

}  // namespace batikroot
