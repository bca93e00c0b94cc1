// The Montgomery kernels in assembly (asm/x86_64). Each computes the same limbs as its portable namesake.
#pragma once

#include <cstdint>

#include "field/limbs.hpp"
#include "field/modulus.hpp"

namespace libpairing::inline PAIRING_ISA {

template <int Bits>
struct AdxRoutines;

// The assembly is built once for each size of prime, and its symbols carry that size: libpairing_adx_381_add.
#define PAIRING_ADX_ROUTINE(bits, name, ...)                                                       \
  static void name(uint64_t* out, __VA_ARGS__) noexcept __asm__("libpairing_adx_" #bits "_" #name) \
      __attribute__((visibility("hidden")))

// Declares the routines for one size, at namespace scope within libpairing.
#define PAIRING_DECLARE_ADX(bits) PAIRING_DECLARE_ADX_EXPANDED(bits)
#define PAIRING_DECLARE_ADX_EXPANDED(bits)                          \
  template <>                                                       \
  struct AdxRoutines<bits> {                                        \
    using In = const uint64_t*;                                     \
    using Prime = const void*;                                      \
    PAIRING_ADX_ROUTINE(bits, add, In, In, Prime);                  \
    PAIRING_ADX_ROUTINE(bits, subtract, In, In, Prime);             \
    PAIRING_ADX_ROUTINE(bits, add_unreduced, In, In);               \
    PAIRING_ADX_ROUTINE(bits, scale, In, uint64_t, Prime);          \
    PAIRING_ADX_ROUTINE(bits, product, In, In);                     \
    PAIRING_ADX_ROUTINE(bits, square, In);                          \
    PAIRING_ADX_ROUTINE(bits, add_product, In, In);                 \
    PAIRING_ADX_ROUTINE(bits, add_sums, In, In);                    \
    PAIRING_ADX_ROUTINE(bits, subtract_sums, In, In);               \
    PAIRING_ADX_ROUTINE(bits, add_both, In, In, In);                \
    PAIRING_ADX_ROUTINE(bits, add_difference, In, In, In);          \
    PAIRING_ADX_ROUTINE(bits, subtract_both, In, In, In);           \
    PAIRING_ADX_ROUTINE(bits, add_scaled, In, uint64_t, In);        \
    PAIRING_ADX_ROUTINE(bits, subtract_scaled, In, uint64_t, In);   \
    PAIRING_ADX_ROUTINE(bits, scale_sum, In, uint64_t);             \
    PAIRING_ADX_ROUTINE(bits, add_element, In);                     \
    PAIRING_ADX_ROUTINE(bits, subtract_element, In);                \
    PAIRING_ADX_ROUTINE(bits, reduce, In, Prime);                   \
    PAIRING_ADX_ROUTINE(bits, reduce_small, In, Prime);             \
    PAIRING_ADX_ROUTINE(bits, reduce_tripled_plus, In, Prime, In);  \
    PAIRING_ADX_ROUTINE(bits, reduce_tripled_minus, In, Prime, In); \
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
  static void add_both(Sum& out, const Sum& a, const Sum& b, const Sum& c) {
    Asm::add_both(out.limb, a.limb, b.limb, c.limb);
  }
  static void add_difference(Sum& out, const Sum& a, const Sum& b, const Sum& c) {
    Asm::add_difference(out.limb, a.limb, b.limb, c.limb);
  }
  static void subtract_both(Sum& out, const Sum& a, const Sum& b, const Sum& c) {
    Asm::subtract_both(out.limb, a.limb, b.limb, c.limb);
  }
  static void add_scaled(Sum& out, const Sum& a, uint64_t factor, const Sum& b) {
    Asm::add_scaled(out.limb, a.limb, factor, b.limb);
  }
  static void subtract_scaled(Sum& out, const Sum& a, uint64_t factor, const Sum& b) {
    Asm::subtract_scaled(out.limb, a.limb, factor, b.limb);
  }
  static void scale(Sum& out, const Sum& a, uint64_t factor) { Asm::scale_sum(out.limb, a.limb, factor); }
  static void add_element(Sum& sum, const Element& a) { Asm::add_element(sum.limb, a.limb); }
  static void subtract_element(Sum& sum, const Element& a) { Asm::subtract_element(sum.limb, a.limb); }
  static void reduce(Element& out, const Sum& sum) { Asm::reduce(out.limb, sum.limb, &kModulus); }
  static void reduce_small(Element& out, const Sum& sum) { Asm::reduce_small(out.limb, sum.limb, &kModulus); }
  static void reduce_tripled_plus(Element& out, const Sum& sum, const Element& a) {
    Asm::reduce_tripled_plus(out.limb, sum.limb, &kModulus, a.limb);
  }
  static void reduce_tripled_minus(Element& out, const Sum& sum, const Element& a) {
    Asm::reduce_tripled_minus(out.limb, sum.limb, &kModulus, a.limb);
  }
};

}  // namespace libpairing::inline PAIRING_ISA
