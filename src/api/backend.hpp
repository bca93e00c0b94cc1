// The choice of back end: made once, on first use, from the build, the processor and the environment.
#pragma once

#include <cstdint>

namespace libpairing {

// From the slowest to the fastest.
enum class Backend : uint8_t { kPortable, kAdx, kIfma };

// Whether the build has this back end, and the processor and the operating system can run it.
bool backend_supported(Backend backend);

Backend active_backend();

// For tests and benchmarks, which link the static library. It names a back end of the build, and does not ask the
// processor: Valgrind runs ADX instructions but denies having them.
void force_backend(Backend backend);

}  // namespace libpairing
