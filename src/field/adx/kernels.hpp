// The Montgomery kernels in assembly (asm/x86_64). Each computes the same limbs as its portable namesake.
#pragma once

#include <cstdint>

#include "field/limbs.hpp"
#include "field/modulus.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class PrimeConstants>
struct AdxKernels;

// The assembly is built once for each size of prime, and its symbols carry that size: libpairing_adx_381_add.
#define PAIRING_ADX_SYMBOL(bits, name) __asm__("libpairing_adx_" #bits "_" #name) __attribute__((visibility("hidden")))

template <int Bits>
struct AdxRoutines;

// Declares the routines for one size, at namespace scope within libpairing.
#define PAIRING_DECLARE_ADX(bits) PAIRING_DECLARE_ADX_EXPANDED(bits)
#define PAIRING_DECLARE_ADX_EXPANDED(bits)                                                                  \
  template <>                                                                                               \
  struct AdxRoutines<bits> {                                                                                \
    using Out = uint64_t*;                                                                                  \
    using In = const uint64_t*;                                                                             \
    static void add(Out, In, In, const void* modulus) noexcept PAIRING_ADX_SYMBOL(bits, add);               \
    static void subtract(Out, In, In, const void* modulus) noexcept PAIRING_ADX_SYMBOL(bits, subtract);     \
    static void add_unreduced(Out, In, In) noexcept PAIRING_ADX_SYMBOL(bits, add_unreduced);                \
    static void scale(Out, In, uint64_t, const void* modulus) noexcept PAIRING_ADX_SYMBOL(bits, scale);     \
    static void product(Out, In, In) noexcept PAIRING_ADX_SYMBOL(bits, product);                            \
    static void square(Out, In) noexcept PAIRING_ADX_SYMBOL(bits, square);                                  \
    static void add_product(Out, In, In) noexcept PAIRING_ADX_SYMBOL(bits, add_product);                    \
    static void add_sums(Out, In, In) noexcept PAIRING_ADX_SYMBOL(bits, add_sums);                          \
    static void subtract_sums(Out, In, In) noexcept PAIRING_ADX_SYMBOL(bits, subtract_sums);                \
    static void scale_sum(Out, In, uint64_t) noexcept PAIRING_ADX_SYMBOL(bits, scale_sum);                  \
    static void add_element(Out, In) noexcept PAIRING_ADX_SYMBOL(bits, add_element);                        \
    static void subtract_element(Out, In) noexcept PAIRING_ADX_SYMBOL(bits, subtract_element);              \
    static void reduce(Out, In, const void* modulus) noexcept PAIRING_ADX_SYMBOL(bits, reduce);             \
    static void reduce_small(Out, In, const void* modulus) noexcept PAIRING_ADX_SYMBOL(bits, reduce_small); \
  }

template <class PrimeConstants>
struct AdxKernels {
  using Prime = PrimeConstants;
  static constexpr int kN = Prime::kLimbs;
  static constexpr const Modulus<kN>& kModulus = kModulusOf<Prime>;
  using Element = Limbs<kN>;
  using Sum = Limbs<2 * kN + 1>;
  using Asm = AdxRoutines<Prime::kBits>;

  static void add(Element& out, const Element& a, const Element& b) { Asm::add(out.limb, a.limb, b.limb, &kModulus); }
  static void subtract(Element& out, const Element& a, const Element& b) {
    Asm::subtract(out.limb, a.limb, b.limb, &kModulus);
  }
  static void add_unreduced(Element& out, const Element& a, const Element& b) {
    Asm::add_unreduced(out.limb, a.limb, b.limb);
  }
  static void scale(Element& out, const Element& a, uint64_t factor) {
    Asm::scale(out.limb, a.limb, factor, &kModulus);
  }
  static void product(Sum& out, const Element& a, const Element& b) { Asm::product(out.limb, a.limb, b.limb); }
  static void square(Sum& out, const Element& a) { Asm::square(out.limb, a.limb); }
  static void add_product(Sum& sum, const Element& a, const Element& b) { Asm::add_product(sum.limb, a.limb, b.limb); }
  static void add(Sum& out, const Sum& a, const Sum& b) { Asm::add_sums(out.limb, a.limb, b.limb); }
  static void subtract(Sum& out, const Sum& a, const Sum& b) { Asm::subtract_sums(out.limb, a.limb, b.limb); }
  static void scale(Sum& out, const Sum& a, uint64_t factor) { Asm::scale_sum(out.limb, a.limb, factor); }
  static void add_element(Sum& sum, const Element& a) { Asm::add_element(sum.limb, a.limb); }
  static void subtract_element(Sum& sum, const Element& a) { Asm::subtract_element(sum.limb, a.limb); }
  static void reduce(Element& out, const Sum& sum) { Asm::reduce(out.limb, sum.limb, &kModulus); }
  static void reduce_small(Element& out, const Sum& sum) { Asm::reduce_small(out.limb, sum.limb, &kModulus); }
};

}  // namespace libpairing::inline PAIRING_ISA
