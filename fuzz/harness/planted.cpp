// Faults planted for the checkers to catch. Each acts on a result of the library's arithmetic, so catching it also
// shows that the checker follows a secret through the back end.
#include "harness/calls.hpp"

namespace harness {
namespace {

volatile uint64_t sink;
volatile uint8_t table[256];

void branch(uint64_t secret) {
  if (secret == 0) return;
  for (int i = 0; i < 2000; i++) sink = i;
}

void address(uint64_t secret) { sink = table[secret % 251]; }

// The copy lies deeper than the frames of the callers, as a table that was not wiped would.
__attribute__((noinline)) void copy(uint64_t secret) {
  [[maybe_unused]] volatile uint64_t local[4096];
  local[0] = secret;
}

void race(uint64_t secret) { sink = secret; }

Call planted(const support::Binding& curve, const char* name, void (*fault)(uint64_t)) {
  return {name, curve.g1.size, {secret_point(curve, curve.g1)}, [&curve, fault](Arguments x) {
            curve.g1.doubled(x.out, x.a);
            fault(*reinterpret_cast<const uint64_t*>(x.out));  // 0 for the identity
            return PAIRING_OK;
          }};
}

}  // namespace

std::vector<Call> planted_calls_of(const support::Binding& curve) {
  return {planted(curve, "planted_branch", branch), planted(curve, "planted_address", address),
          planted(curve, "planted_copy", copy), planted(curve, "planted_race", race)};
}

}  // namespace harness
