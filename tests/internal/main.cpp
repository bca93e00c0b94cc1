// Runs the tests of the internals. It fails if the filter matches none, and gives ctest's code for a skip if none ran.
#include <gtest/gtest.h>

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  const bool failed = RUN_ALL_TESTS() != 0;
  const int selected = testing::UnitTest::GetInstance()->test_to_run_count();
  if (failed || selected == 0) {
    return 1;
  }
  return testing::UnitTest::GetInstance()->skipped_test_count() < selected ? 0 : 77;
}
