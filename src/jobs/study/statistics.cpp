#include "jobs/study/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/contract.hpp"

namespace batikroot::study {

// Abramowitz and Stegun, Handbook of Mathematical Functions, 26.7.5. The series is too coarse for
// the first few degrees of freedom.
double student_t95(std::size_t freedom) {
  BATIKROOT_EXPECTS(freedom >= 1);
  constexpr std::array first{6.313752, 2.919986, 2.353363, 2.131847, 2.015048};
  if (freedom <= first.size()) return first[freedom - 1];
  constexpr double z = 1.6448536269514722;
  constexpr double s = z * z;
  constexpr double g1 = (s + 1) / 4;
  constexpr double g2 = ((5 * s + 16) * s + 3) / 96;
  constexpr double g3 = (((3 * s + 19) * s + 17) * s - 15) / 384;
  constexpr double g4 = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
  const auto n = static_cast<double>(freedom);
  return z * (1 + (g1 + (g2 + (g3 + g4 / n) / n) / n) / n);
}

Estimate estimate_mean(std::span<const double> samples) {
  BATIKROOT_EXPECTS(samples.size() >= 2);
  const auto count = static_cast<double>(samples.size());
  const double mean = std::accumulate(samples.begin(), samples.end(), 0.0) / count;
  double squares = 0;
  for (const double sample : samples) squares += (sample - mean) * (sample - mean);
  const double reach = student_t95(samples.size() - 1) * std::sqrt(squares / (count - 1) / count);
  return {mean, std::max(mean - reach, 0.0), mean + reach};
}

double median(std::vector<double> values) {
  BATIKROOT_EXPECTS(!values.empty());
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace batikroot::study
