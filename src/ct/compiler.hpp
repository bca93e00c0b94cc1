// What the library asks of the compiler: inlining, unrolling, and a namespace for each instruction set.
#pragma once

#include <cstdint>
#include <type_traits>
#include <utility>

// Inline functions live in a namespace named for the instructions they may contain. The linker keeps one copy of each
// name, and must never hand an AVX-512 copy to code that runs on an older processor.
#if defined(PAIRING_EMULATE_LANES)
#define PAIRING_ISA emulated
#elif defined(__AVX512F__)
#define PAIRING_ISA avx512
#else
#define PAIRING_ISA baseline
#endif

// Forced inlining would keep every temporary of a formula apart in an unoptimised build, and only slows emulated lanes
// and MemorySanitizer.
#if defined(__OPTIMIZE__) && !defined(PAIRING_EMULATE_LANES) && !defined(PAIRING_POISON_MSAN)
#define PAIRING_LAMBDA __attribute__((always_inline))
#define PAIRING_UNROLL _Pragma("GCC unroll 64")
#else
#define PAIRING_LAMBDA
#define PAIRING_UNROLL
#endif
#define PAIRING_INLINE inline PAIRING_LAMBDA
#define PAIRING_NOINLINE __attribute__((noinline))

namespace libpairing::inline PAIRING_ISA {

__extension__ using uint128_t = unsigned __int128;
__extension__ using int128_t = __int128;

constexpr int divide_up(int a, int b) { return (a + b - 1) / b; }
constexpr int64_t magnitude(int64_t a) { return a < 0 ? -a : a; }

template <class Body, int... Index>
PAIRING_INLINE constexpr void for_each_constant(Body&& body, std::integer_sequence<int, Index...> /*indices*/) {
  (body(std::integral_constant<int, Index>{}), ...);
}

// Calls body(0) to body(Count - 1), each index a compile-time constant.
template <int Count, class Body>
PAIRING_INLINE constexpr void for_each_constant(Body&& body) {
  for_each_constant(body, std::make_integer_sequence<int, Count>{});
}

// Calls body(0) to body(Count - 1): written out if Unrolled, so that the data can stay in registers, else in a loop.
template <int Count, bool Unrolled, class Body>
PAIRING_INLINE void for_each_index(Body&& body) {
  if constexpr (Unrolled) {
    PAIRING_UNROLL
    for (int i = 0; i < Count; i++) body(i);
  } else {
    _Pragma("GCC unroll 1") for (int i = 0; i < Count; i++) body(i);
  }
}

template <auto Function, class... Arguments>
PAIRING_NOINLINE void call_outlined(Arguments... arguments) {
  Function(arguments...);
}

// Calls an inline function either in place or through its one out-of-line copy.
template <bool InPlace, auto Function, class... Arguments>
PAIRING_INLINE void call(Arguments... arguments) {
  if constexpr (InPlace) {
    Function(arguments...);
  } else {
    call_outlined<Function>(arguments...);
  }
}

}  // namespace libpairing::inline PAIRING_ISA
