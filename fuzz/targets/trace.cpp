// Runs a call on two sets of secrets that the fuzzer chooses, and fails if the sequences of branches and addresses
// differ. The compiler has put a hook in each basic block of the library, and before each load and store.
#include <map>

#include "harness/calls.hpp"
#include "harness/checker.hpp"
#include "harness/trace.hpp"
#include "targets/target.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void __sanitizer_symbolize_pc(void* pc, const char* format, char* out, size_t size);

namespace fuzz {
namespace {

harness::Trace trace;
bool tracing = false;
std::string planted;

__attribute__((always_inline)) inline void note(const void* address, size_t size) {
  const auto place = reinterpret_cast<uintptr_t>(__builtin_return_address(0));
  if (tracing) trace.record(place, reinterpret_cast<uintptr_t>(address) + (size << 48));
}

const std::vector<harness::Call>& calls(const Subject& subject) {
  static std::map<const Subject*, std::vector<harness::Call>> known;
  std::vector<harness::Call>& list = known[&subject];
  if (list.empty()) {
    for (harness::Call& call : (planted.empty() ? harness::calls_of : harness::planted_calls_of)(subject.curve)) {
      // The long variants add only repetitions.
      if (planted.empty() ? !harness::matches("*:many,*naive", call.name) : call.name == "planted_" + planted) {
        list.push_back(std::move(call));
      }
    }
  }
  return list;
}

void run(const Subject& subject, size_t index, harness::Source& source) {
  harness::Frame frame(calls(subject)[index]);
  pairing_status status[2];
  _Pragma("GCC unroll 1") for (int i = 0; i < 2; i++) {
    frame.fill(source);
    i == 0 ? trace.begin_reference() : trace.begin_comparison();
    tracing = true;
    status[i] = frame.run();
    tracing = false;
  }
  require(trace.events() > 0, "the library is instrumented");
  if (status[0] != status[1] || !trace.differs()) return;  // the status is public
  char place[400] = "";
  __sanitizer_symbolize_pc(reinterpret_cast<void*>(trace.parted_at()), "%p %f", place, sizeof place);
  require(false, frame.call.name + " has one trace, but they part at " + place);
}

}  // namespace

constinit const Target kTarget = {"trace", [](const Subject& subject) { return calls(subject).size(); }, run,
                                  [](Subject&, const std::string& fault) { planted = fault; }};

}  // namespace fuzz

// The hooks. Those for memory are the kernel AddressSanitizer's, which come with no runtime and see every width.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

void __wrap___sanitizer_cov_trace_pc() { fuzz::note(nullptr, 0); }

#define PAIRING_ACCESS_HOOKS(size)                                                     \
  void __asan_load##size##_noabort(const void* address) { fuzz::note(address, size); } \
  void __asan_store##size##_noabort(const void* address) { fuzz::note(address, size); }
PAIRING_ACCESS_HOOKS(1)
PAIRING_ACCESS_HOOKS(2)
PAIRING_ACCESS_HOOKS(4)
PAIRING_ACCESS_HOOKS(8)
PAIRING_ACCESS_HOOKS(16)
void __asan_loadN_noabort(const void* address, size_t size) { fuzz::note(address, size); }
void __asan_storeN_noabort(const void* address, size_t size) { fuzz::note(address, size); }
void __asan_handle_no_return() {}

#define PAIRING_COPY_HOOK(name)                                  \
  void* __real_##name(void* to, const void* from, size_t size);  \
  void* __wrap_##name(void* to, const void* from, size_t size) { \
    fuzz::note(to, size);                                        \
    fuzz::note(from, size);                                      \
    return __real_##name(to, from, size);                        \
  }
PAIRING_COPY_HOOK(memcpy)
PAIRING_COPY_HOOK(memmove)

void* __real_memset(void* to, int byte, size_t size);
void* __wrap_memset(void* to, int byte, size_t size) {
  fuzz::note(to, size);
  return __real_memset(to, byte, size);
}

}  // extern "C"
// NOLINTEND(readability-identifier-naming)
