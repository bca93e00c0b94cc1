// The hooks through which the library tells a constant-time checker what is public and what is secret.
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

// MemorySanitizer keeps each secret bit in its place through a sum or a product, so it would take the upper half of a
// product, or most of a mask, for public. Under it, this makes all of a value secret if any bit is.
template <class T>
PAIRING_INLINE constexpr T wholly_secret(T value) {
#if defined(PAIRING_POISON_MSAN)
  if (!std::is_constant_evaluated() && __msan_test_shadow(&value, sizeof value) >= 0)
    __msan_poison(&value, sizeof value);
#endif
  return value;
}

}  // namespace libpairing::inline PAIRING_ISA
