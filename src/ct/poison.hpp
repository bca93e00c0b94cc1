// The hook through which the library tells a constant-time checker that a value has become public.
#pragma once

#include <cstddef>

#include "ct/compiler.hpp"

#if defined(PAIRING_POISON_VALGRIND)
#include <valgrind/memcheck.h>
#elif defined(PAIRING_POISON_MSAN)
#include <sanitizer/msan_interface.h>
#endif

namespace libpairing::inline PAIRING_ISA {

inline void mark_public([[maybe_unused]] const void* memory, [[maybe_unused]] size_t size) {
#if defined(PAIRING_POISON_VALGRIND)
  VALGRIND_MAKE_MEM_DEFINED(memory, size);
#elif defined(PAIRING_POISON_MSAN)
  __msan_unpoison(memory, size);
#endif
}

}  // namespace libpairing::inline PAIRING_ISA
