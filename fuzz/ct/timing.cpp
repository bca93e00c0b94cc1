// Times each call on fixed and on random secrets in random order, and compares the two by Welch's t, after Reparaz,
// Balasch and Verbauwhede, "Dude, is my code constant time?" (2017). PAIRING_TIMING_SECONDS sets the time for a call.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "harness/checker.hpp"

namespace harness {
namespace {

using Clock = std::chrono::steady_clock;

constexpr double kThreshold = 10;  // |t| above this is a difference beyond doubt
constexpr size_t kPool = 32;       // sets of secrets in each class
constexpr size_t kFewestSamples = 400;

struct Sample {
  double nanoseconds;
  size_t is_random;
};

// Over the first `count` samples.
double welch_t(const std::vector<Sample>& samples, size_t count) {
  double n[2] = {}, mean[2] = {}, squares[2] = {};
  for (size_t i = 0; i < count; i++) {  // Welford's update
    const auto [time, c] = samples[i];
    const double step = time - mean[c];
    mean[c] += step / ++n[c];
    squares[c] += step * (time - mean[c]);
  }
  if (n[0] < 2 || n[1] < 2) return INFINITY;  // one class has all the short times
  const double variance = squares[0] / (n[0] - 1) / n[0] + squares[1] / (n[1] - 1) / n[1];
  return mean[0] == mean[1] ? 0 : std::abs(mean[0] - mean[1]) / std::sqrt(variance);
}

std::vector<Sample> measure(Frame& frame, double seconds) {
  // The fixed class has as many copies as the random one, so that both touch the caches alike.
  std::vector<std::vector<Memory>> pool;
  for (size_t i = 0; i < 2 * kPool; i++) {
    frame.fill(i % 2 == 0 ? Source(Shape::kZero, 0) : Source(Shape::kFull, i));
    pool.push_back(frame.secrets);
  }
  std::vector<Sample> samples;
  Source order(Shape::kFull, 1);
  const auto deadline = Clock::now() + std::chrono::duration<double>(seconds);
  while (samples.size() < kFewestSamples || Clock::now() < deadline) {
    const size_t choice = order.below(pool.size());
    frame.secrets = pool[choice];
    const auto start = Clock::now();
    frame.run();
    samples.push_back({std::chrono::duration<double, std::nano>(Clock::now() - start).count(), choice % 2});
  }
  return samples;
}

std::string examine(Frame& frame) {
  const char* const seconds = std::getenv("PAIRING_TIMING_SECONDS");
  std::vector<Sample> samples = measure(frame, is_planted(frame.call) ? 0.1 : seconds ? std::atof(seconds) : 3);
  // Interruptions make a long tail, which hides a small difference; so the slowest samples are also left out.
  std::stable_sort(samples.begin(), samples.end(), [](Sample a, Sample b) { return a.nanoseconds < b.nanoseconds; });
  double t = 0;
  for (const size_t percent : {50, 75, 90, 99, 100}) t = std::max(t, welch_t(samples, samples.size() * percent / 100));
  std::printf("  %s: |t| = %.1f over %zu samples\n", frame.call.name.c_str(), t, samples.size());
  return t > kThreshold ? "fixed and random secrets take different times" : "";
}

}  // namespace
}  // namespace harness

int main(int argc, char** argv) {
  // g1_encode_compressed is an inversion in Fp, and little else.
  return harness::run(
      {"timing", "planted_branch", "g[12]_mul,gt_pow,scalar_inv,g1_encode_compressed,pair", harness::examine}, argc,
      argv);
}
