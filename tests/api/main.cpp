// Runs the tests of the API. It fails if the filter matches none, and gives ctest's code for a skip if none could run.
#include <gtest/gtest.h>

#include <string>

#include "fixture.hpp"

bool api::lanes_are_emulated([[maybe_unused]] const std::string& curve) {
#if defined(PAIRING_EMULATE_LANES)
  return true;
#elif defined(PAIRING_EMULATED_CURVES)
  return std::string(" " PAIRING_EMULATED_CURVES " ").find(" " + curve + " ") != std::string::npos;
#else
  return false;
#endif
}

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  const testing::UnitTest& tests = *testing::UnitTest::GetInstance();
  if (RUN_ALL_TESTS() != 0 || tests.test_to_run_count() == 0) {
    return 1;
  }
  return tests.skipped_test_count() == tests.test_to_run_count() ? 77 : 0;
}
