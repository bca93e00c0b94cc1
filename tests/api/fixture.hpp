// The fixture that runs a test on each curve and back end, and fits the number of its rounds to the curve's cost.
//
// With PAIRING_TEST_THOROUGH set in the environment, every test runs all its rounds on every curve, which takes long.
// PAIRING_TEST_SEED, a number, changes the random inputs.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

#include "api/backend.hpp"
#include "support/curve.hpp"

namespace api {

using namespace support;
using libpairing::Backend;

// Whether this program's ifma back end for that curve runs on emulated lanes.
bool lanes_are_emulated(const std::string& curve);

struct Target {
  const Binding* binding;
  Backend backend;
};

// Every back end of the build, on every curve or on the one named.
std::vector<Target> targets(const std::string& only_curve = "");
std::string name_of(const testing::TestParamInfo<Target>& info);
void PrintTo(const Target& target, std::ostream* out);

class CurveTest : public testing::TestWithParam<Target> {
 protected:
  CurveTest();
  void SetUp() override;
  void TearDown() override;

  [[nodiscard]] static bool is_emulated();

  // How many rounds of this cost to run. The unit is that of Group::cost.
  [[nodiscard]] size_t rounds(double cost, size_t least, size_t most) const;

  // The first `least` cases, and as many of the others as there is time for, evenly spread.
  template <class Case>
  [[nodiscard]] std::vector<Case> sample(const std::vector<Case>& cases, double cost, size_t least) const {
    const size_t count = rounds(cost, least, cases.size());
    std::vector<Case> chosen;
    for (size_t i = 0; i < count; ++i) {
      chosen.push_back(cases[i < least ? i : least + (i - least) * (cases.size() - least) / (count - least)]);
    }
    return chosen;
  }

  [[nodiscard]] double pairing_cost() const { return curve.gt.cost + curve.g2.cost / 4; }
  Integer random_scalar() { return random.below(curve.r); }

  // Runs the call, checks its stack against the limit of the API, and returns what it used.
  size_t expect_within_stack(const std::function<void()>& call, size_t limit) const;
  [[nodiscard]] size_t stack_limit() const;
  static constexpr size_t kPairWithStackLimit = size_t{1024} * 1024;

  const Curve& curve;
  Random random;

 private:
  Backend before_;
};

// A test that reads other people's vectors. Without their folder it is skipped.
class PublicVectorTest : public CurveTest {
 protected:
  void SetUp() override;
  static std::string path_of(const std::string& file);
};

}  // namespace api

// Runs the tests of a fixture on every curve, or on the one named, which the build may lack.
#define INSTANTIATE_ON_CURVES(Fixture, ...)               \
  GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(Fixture); \
  INSTANTIATE_TEST_SUITE_P(, Fixture, testing::ValuesIn(api::targets(__VA_ARGS__)), api::name_of)
