// Marks the secrets of each call as uninitialised. Valgrind or MemorySanitizer then reports every branch and address
// that depends on them, whatever their values (Langley's ctgrind).
#include <algorithm>
#include <cstdio>

#include "harness/checker.hpp"

#if defined(PAIRING_POISON_MSAN)
#include <sanitizer/msan_interface.h>
#else
#include <valgrind/memcheck.h>
#endif

namespace harness {
namespace {

#if defined(PAIRING_POISON_MSAN)

void poison(const uint8_t* memory, size_t size) { __msan_poison(memory, size); }
bool is_poisoned(const Memory& memory) { return __msan_test_shadow(memory.data(), memory.size()) >= 0; }

#else

void poison(const uint8_t* memory, size_t size) { VALGRIND_MAKE_MEM_UNDEFINED(memory, size); }
bool is_poisoned(const Memory& memory) {
  Memory unknown(memory.size());
  return VALGRIND_GET_VBITS(memory.data(), unknown.data(), memory.size()) == 1 &&
         std::any_of(unknown.begin(), unknown.end(), [](uint8_t bits) { return bits != 0; });
}

#endif

// Whether the call succeeded, and the poison reached its output. If not, a run without reports would prove nothing.
bool carries_poison(Frame& frame) {
  for (size_t i = 0; i < frame.secrets.size(); i++) {
    const size_t start = frame.call.secrets[i].public_prefix;
    poison(frame.secrets[i].data() + start, frame.secrets[i].size() - start);
  }
  return frame.run() == PAIRING_OK && is_poisoned(frame.output);
}

std::string examine(Frame& frame) {
  frame.fill(Source(Shape::kOne, 1));
#if defined(PAIRING_POISON_MSAN)
  const int status = run_in_child(is_planted(frame.call), [&] { return carries_poison(frame) ? 0 : 1; });
  const bool reported = status == kReported;
  const bool carried = status == 0;
#else
  VALGRIND_PRINTF("---- %s\n", frame.call.name.c_str());
  const unsigned before = VALGRIND_COUNT_ERRORS;
  const bool carried = carries_poison(frame);
  const bool reported = VALGRIND_COUNT_ERRORS != before;
#endif
  if (reported) return "a branch or an address depends on a secret";
  return carried || is_planted(frame.call) ? "" : "the call failed, or the poison did not reach its output";
}

}  // namespace
}  // namespace harness

#if defined(PAIRING_POISON_MSAN)
extern "C" const char* __msan_default_options() { return "exitcode=66"; }  // NOLINT(readability-identifier-naming)
#endif

int main(int argc, char** argv) {
  harness::Checker checker{"MemorySanitizer", "planted_branch,planted_address", "*", harness::examine};
#if !defined(PAIRING_POISON_MSAN)
  checker.name = "Valgrind";
  checker.brings_own_adx = true;
  if (RUNNING_ON_VALGRIND == 0) {
    std::fprintf(stderr, "%s must run under Valgrind\n", argv[0]);
    return 2;
  }
#endif
  return harness::run(checker, argc, argv);
}
