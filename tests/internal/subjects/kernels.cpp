// The portable kernels, the assembly and the divsteps, for each prime of primes.inc.
#include "field/portable/kernels.hpp"

#include "field/adx/kernels.hpp"
#include "field/safegcd.hpp"
#include "internal/subjects/kernel_list.hpp"
#include "internal/subjects/subjects.hpp"

namespace libpairing::inline PAIRING_ISA {
#define X(bits, pattern, low) PAIRING_DECLARE_ADX(bits);
#include "internal/subjects/primes.inc"
#undef X
}  // namespace libpairing::inline PAIRING_ISA

namespace internal {
namespace {

using namespace libpairing;

// The bits of a prime between its top bit and its lowest 16.
enum class Pattern { kLow, kHigh, kDense };

template <int Bits, Pattern Middle, uint64_t Low>
struct TestPrime {
  static constexpr int kBits = Bits;
  static constexpr int kLimbs = divide_up(Bits, 64);
  static constexpr Limbs<kLimbs> kValue = [] {
    Limbs<kLimbs> p{};
    for (uint64_t i = 1; i <= kLimbs; i++) {
      p.limb[i - 1] = Middle == Pattern::kDense ? 0x9e3779b97f4a7c15 * i * i * i : Middle == Pattern::kLow ? 0 : -1;
    }
    const uint64_t top = uint64_t{1} << (Bits - 1) % 64;
    p[kLimbs - 1] = p[kLimbs - 1] % top + top;
    p[0] = p[0] >> 16 << 16 | Low;
    return p;
  }();
  static constexpr const uint64_t (&kModulus)[kLimbs] = kValue.limb;
  // Each step of Newton's method doubles the number of right bits.
  static constexpr uint64_t kInverse = [] {
    uint64_t inverse = 1;
    for (int step = 0; step < 6; step++) inverse *= 2 - kValue[0] * inverse;
    return 0 - inverse;
  }();
};

// The type in which a kernel takes an operand.
template <int N, operands::Operand Kind>
using Argument = std::conditional_t<is_word(Kind), uint64_t, Limbs<is_sum(Kind) ? 2 * N + 1 : N>>;

template <class... Parameters>
constexpr unsigned modulus_bit(void (* /*routine*/)(Parameters...)) {
  unsigned position = 0;
  unsigned bit = 0;
  ((bit |= unsigned{std::is_same_v<Parameters, const void*>} << position++), ...);
  return bit;
}

#if defined(PAIRING_HAVE_ADX)
constexpr bool kHaveAssembly = true;
#else
constexpr bool kHaveAssembly = false;
#endif

template <class Indices, operands::Operand... Kind>
struct Calls;

// One function for each name in the assembly.
template <size_t... Index, operands::Operand... Kind>
struct Calls<std::index_sequence<Index...>, Kind...> {
#define PAIRING_DEFINE_CALL(routine, member, ...)                                      \
  template <class Kernels>                                                             \
  static void routine(const Out* words) {                                              \
    Kernels::member(*reinterpret_cast<Argument<Kernels::kN, Kind>*>(words[Index])...); \
  }
  PAIRING_FOR_EACH_KERNEL(PAIRING_DEFINE_CALL)
};

template <operands::Operand... Kind>
using CallsOf = Calls<std::make_index_sequence<sizeof...(Kind)>, Kind...>;

template <class Prime>
std::span<const Kernel> kernels_of() {
  using namespace operands;
  using Portable = PortableKernels<Prime>;
  if constexpr (kHaveAssembly && Prime::kLimbs >= 4) {
    using Routines = AdxRoutines<Prime::kBits>;
#define PAIRING_LIST_BOTH(routine, member, result, ...)                                       \
  {CallsOf<__VA_ARGS__>::routine<Portable>, CallsOf<__VA_ARGS__>::routine<AdxKernels<Prime>>, \
   reinterpret_cast<void (*)()>(Routines::routine),                                           \
   std::integral_constant<unsigned, modulus_bit(Routines::routine)>()},
    static const Kernel kernels[] = {PAIRING_FOR_EACH_KERNEL(PAIRING_LIST_BOTH)};
    return kernels;
  } else {
#define PAIRING_LIST_PORTABLE(routine, member, result, ...) \
  {CallsOf<__VA_ARGS__>::routine<Portable>, nullptr, nullptr, 0},
    static const Kernel kernels[] = {PAIRING_FOR_EACH_KERNEL(PAIRING_LIST_PORTABLE)};
    return kernels;
  }
}

template <class Prime>
PrimeSubject subject_of() {
  using Element = Limbs<Prime::kLimbs>;
  return {Prime::kBits, Prime::kModulus, &kModulusOf<Prime>, kernels_of<Prime>(), [](Out out, In numerator, In x) {
            *reinterpret_cast<Element*>(out) = Safegcd<Prime>::divide(Element::from(numerator), Element::from(x));
          }};
}

}  // namespace

std::span<const PrimeSubject> prime_subjects() {
  static const PrimeSubject subjects[] = {
#define X(bits, pattern, low) subject_of<TestPrime<bits, Pattern::pattern, (low)>>(),
#include "internal/subjects/primes.inc"
#undef X
  };
  return subjects;
}

}  // namespace internal
