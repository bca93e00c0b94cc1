// Makes the first calls of a process from many threads at once, on several curves, under ThreadSanitizer.
#include <pthread.h>

#include <cstdlib>
#include <thread>

#include "harness/backends.hpp"
#include "harness/checker.hpp"

namespace harness {
namespace {

constexpr int kThreads = 8;
constexpr const char* kCurves = PAIRING_THREAD_CURVES;

void first_calls(const support::Binding& curve, bool planted) {
  for (const Call& call : planted ? planted_calls_of(curve) : calls_of(curve)) {
    if (!matches("planted_race,scalar_*,g1_hash,g?_mul_generator,g1_decode_compressed,pair", call.name)) continue;
    Frame frame(call);
    frame.fill(Source(Shape::kOne, 1));
    if (frame.run() != PAIRING_OK) std::abort();
  }
}

int race(bool planted) {
  std::vector<const support::Binding*> curves;
  for (const support::Binding& curve : support::bindings()) {
    if (matches(kCurves, curve.name)) curves.push_back(&curve);
  }
  pthread_barrier_t start;
  pthread_barrier_init(&start, nullptr, kThreads);
  std::thread threads[kThreads];
  for (int i = 0; i < kThreads; i++) {
    threads[i] = std::thread([&, i] {
      pthread_barrier_wait(&start);
      first_calls(*curves[i % curves.size()], planted);
    });
  }
  for (std::thread& thread : threads) thread.join();
  return 0;
}

}  // namespace
}  // namespace harness

// Each child is a process that has not yet called the library.
int main() {
  using namespace harness;
  bool clean = true;
  for (const Backend& backend : supported_backends()) {
    setenv("PAIRING_BACKEND", backend.name, 1);
    const bool caught = run_in_child(true, [] { return race(true); }) == kReported;
    const bool passed = run_in_child(false, [&] {
                          return race(false) == 0 && std::strcmp(pairing_backend(), backend.name) == 0 ? 0 : 1;
                        }) == 0;
    print_verdict(caught && passed ? "clean" : "FAILED", "ThreadSanitizer", kCurves, backend.label,
                  !caught  ? "missed planted_race"
                  : passed ? "threads: " + std::to_string(kThreads) + ", planted faults caught: 1"
                           : "the first calls race");
    clean &= caught && passed;
  }
  return clean ? 0 : 1;
}
