// Erases secrets from memory, in a way that the optimiser cannot remove.
#pragma once

#include <cstddef>
#include <cstring>

#include "ct/compiler.hpp"

namespace libpairing::inline PAIRING_ISA {

PAIRING_INLINE void wipe(void* memory, size_t size) {
  std::memset(memory, 0, size);
  __asm__ volatile("" : : "r"(memory) : "memory");
}

template <size_t Bytes>
PAIRING_NOINLINE void wipe_stack() {
  unsigned char below[Bytes];
  wipe(below, Bytes);
}

template <class Work>
PAIRING_NOINLINE void call_in_own_frame(Work& work) {
  work();
}

// Runs `work`, which must need at most Bytes of stack, then erases that stack: named values and spills alike.
template <size_t Bytes, class Work>
PAIRING_INLINE void with_wiped_stack(Work&& work) {
  call_in_own_frame(work);
  wipe_stack<Bytes>();
}

}  // namespace libpairing::inline PAIRING_ISA
