#include "core/random.hpp"

#include <array>

#include "support/catch.hpp"

using namespace batikroot;

TEST_CASE("draws are uniform") {
  constexpr int draws = 100'000;
  Random random(0);
  std::array<double, 10> bins{};
  for (int i = 0; i < draws; ++i) ++bins[random.index(bins.size())];
  double chi_squared = 0;
  for (const double count : bins) chi_squared += (count - 1e4) * (count - 1e4) / 1e4;
  CHECK(chi_squared < 27.9);  // The 99.9% point for nine degrees of freedom.
}

TEST_CASE("forks leave their parent alone, and are unrelated to each other") {
  Random forked(7);
  Random untouched(7);
  CHECK(forked.fork("roots").bits() == untouched.fork("roots").bits());
  CHECK(forked.fork("roots").bits() != forked.fork("rootz").bits());
  CHECK(forked.bits() == untouched.bits());

  double covariance = 0;
  for (std::uint64_t key = 0; key < 10'000; ++key) {
    covariance += forked.fork(key).within(1) * forked.fork(key + 1).within(1) / 10'000;
  }
  CHECK(std::abs(covariance) < 0.0134);  // Four standard errors of 1/300.
}
