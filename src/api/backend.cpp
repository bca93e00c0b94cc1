#include "api/backend.hpp"

#include <pairing/pairing.h>

#include <cstdlib>
#include <cstring>

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace libpairing {
namespace {

constexpr const char* kNames[] = {"portable", "adx", "ifma"};
constexpr int kUndecided = -1;

// Threads that race to decide all reach the same answer, so relaxed accesses are enough.
int chosen = kUndecided;

#if defined(__x86_64__)

[[maybe_unused]] bool has_extended_features(unsigned wanted) {
  unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
  return __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) != 0 && (ebx & wanted) == wanted;
}

[[maybe_unused]] bool system_saves_avx512_registers() {
  constexpr unsigned kVectorStates = 0xe6;  // SSE, AVX, the mask registers, and both parts of the ZMM registers
  unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
  if (__get_cpuid(1, &eax, &ebx, &ecx, &edx) == 0 || (ecx & bit_OSXSAVE) == 0) return false;
  __asm__ volatile("xgetbv" : "=a"(eax), "=d"(edx) : "c"(0));
  return (eax & kVectorStates) == kVectorStates;
}

#endif

// The best supported back end, at or below the one that PAIRING_BACKEND names. Any other text there is ignored.
int decide() {
  const char* const requested = std::getenv("PAIRING_BACKEND");
  int choice = static_cast<int>(Backend::kIfma);
  for (int i = 0; i < choice && requested != nullptr; i++) {
    if (std::strcmp(requested, kNames[i]) == 0) choice = i;
  }
  while (!backend_supported(static_cast<Backend>(choice))) choice--;
  return choice;
}

}  // namespace

bool backend_supported(Backend backend) {
  switch (backend) {
    case Backend::kPortable:
      return true;
#if defined(PAIRING_HAVE_ADX)
    case Backend::kAdx:
      return has_extended_features(bit_BMI2 | bit_ADX);
#endif
#if defined(PAIRING_EMULATE_LANES)
    case Backend::kIfma:
      return true;
#elif defined(PAIRING_HAVE_IFMA)
    case Backend::kIfma:
      return system_saves_avx512_registers() &&
             has_extended_features(bit_BMI2 | bit_ADX | bit_AVX2 | bit_AVX512F | bit_AVX512DQ | bit_AVX512VL |
                                   bit_AVX512BW | bit_AVX512IFMA);
#endif
    default:
      return false;
  }
}

Backend active_backend() {
  int choice = __atomic_load_n(&chosen, __ATOMIC_RELAXED);
  if (choice == kUndecided) {
    choice = decide();
    __atomic_store_n(&chosen, choice, __ATOMIC_RELAXED);
  }
  return static_cast<Backend>(choice);
}

void force_backend(Backend backend) { __atomic_store_n(&chosen, static_cast<int>(backend), __ATOMIC_RELAXED); }

}  // namespace libpairing

const char* pairing_backend(void) { return libpairing::kNames[static_cast<int>(libpairing::active_backend())]; }
