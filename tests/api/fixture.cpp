// Implements fixture.hpp.
#include "fixture.hpp"

#include <algorithm>
#include <cstdlib>

#include "support/stack.hpp"

namespace api {
namespace {

// What one loop of a test may cost, and how much dearer a round is on emulated lanes.
constexpr double kBudget = 40;
constexpr double kEmulationCost = 10;

// The stack limits are a promise about optimised code without instrumentation. Emulated lanes have frames of their
// own; ifma_stack.py checks those of the real back end.
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(memory_sanitizer) || __has_feature(thread_sanitizer)
#define PAIRING_INSTRUMENTED
#endif
#endif
#if defined(PAIRING_INSTRUMENTED) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || !defined(NDEBUG)
constexpr bool kStackLimitsApply = false;
#else
constexpr bool kStackLimitsApply = true;
#endif

constexpr Backend kBuilt[] = {
    Backend::kPortable,
#ifdef PAIRING_HAVE_ADX
    Backend::kAdx,
#endif
#ifdef PAIRING_HAVE_IFMA
    Backend::kIfma,
#endif
};

std::string name_of(Backend backend) {
  if (backend == Backend::kPortable) {
    return "portable";
  }
  return backend == Backend::kAdx ? "adx" : "ifma";
}

unsigned long seed() {
  const char* text = std::getenv("PAIRING_TEST_SEED");
  return text != nullptr ? std::stoul(text) : 1;
}

}  // namespace

std::vector<Target> targets(const std::string& only_curve) {
  std::vector<Target> all;
  for (const Binding& binding : bindings()) {
    for (const Backend backend : kBuilt) {
      if (only_curve.empty() || only_curve == binding.name) {
        all.push_back({&binding, backend});
      }
    }
  }
  return all;
}

void PrintTo(const Target& target, std::ostream* out) {
  *out << target.binding->name << '_' << name_of(target.backend);
}

std::string name_of(const testing::TestParamInfo<Target>& info) { return testing::PrintToString(info.param); }

CurveTest::CurveTest() : curve(curve_of(*GetParam().binding)), random(seed()), before_(libpairing::active_backend()) {}

void CurveTest::SetUp() {
  const Backend backend = GetParam().backend;
  if (!is_emulated() && !libpairing::backend_supported(backend)) {
    GTEST_SKIP() << "This processor cannot run the " << name_of(backend) << " back end.";
  }
  libpairing::force_backend(backend);
  ASSERT_EQ(pairing_backend(), name_of(backend));
}

void CurveTest::TearDown() { libpairing::force_backend(before_); }

bool CurveTest::is_emulated() {
  return GetParam().backend == Backend::kIfma && lanes_are_emulated(GetParam().binding->name);
}

size_t CurveTest::rounds(double cost, size_t least, size_t most) const {
  if (std::getenv("PAIRING_TEST_THOROUGH") != nullptr) {
    return most;
  }
  const auto affordable = static_cast<size_t>(kBudget / cost / (is_emulated() ? kEmulationCost : 1));
  return std::min(std::max(affordable, least), most);
}

size_t CurveTest::stack_limit() const {
  const std::vector<std::string> small = {"bls12_381", "bn254", "e9", "e11", "e12_1"};
  return size_t{1024} * (std::find(small.begin(), small.end(), curve.name) != small.end() ? 120 : 480);
}

size_t CurveTest::expect_within_stack(const std::function<void()>& call, size_t limit) const {
  if (!kStackLimitsApply || is_emulated()) {
    call();
    return 0;
  }
  const size_t depth = stack_depth(call);
  EXPECT_LE(depth, limit) << "bytes of stack";
  return depth;
}

void PublicVectorTest::SetUp() {
  if (std::string_view(PAIRING_PUBLIC_VECTORS).empty()) {
    GTEST_SKIP() << "The CMake option PAIRING_PUBLIC_VECTORS names no folder.";
  }
  CurveTest::SetUp();
}

std::string PublicVectorTest::path_of(const std::string& file) { return PAIRING_PUBLIC_VECTORS "/" + file; }

}  // namespace api
