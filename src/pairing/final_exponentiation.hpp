// The final exponentiation of `pair`, and the easy part that all methods but the naive one share.
#pragma once

#include "extension/cyclotomic.hpp"
#include "group/program.hpp"
#include "pairing/lines.hpp"

namespace libpairing::inline PAIRING_ISA {

// (f / g)^((p^k - 1) / Phi_k(p)), which lies in the cyclotomic subgroup, with one inversion.
template <class Fk>
PAIRING_NOINLINE Value<Fk> easy_part(Fraction<Fk>& fraction) {
  using Curve = typename Fk::Arithmetic::Curve;
  const auto shifted = [](const Value<Fk>& a) {
    if constexpr (2 * Curve::kEasyShift == Curve::kEmbeddingDegree) {
      return conjugate(a);
    } else {
      return frobenius(a, Curve::kEasyShift);
    }
  };
  Value<Fk> denominator = fraction.f.result();
  Value<Fk> numerator = shifted(denominator);
  if (!fraction.g.empty) {
    numerator = mul(numerator, fraction.g.value);
    denominator = mul(denominator, shifted(fraction.g.value));
  }
  const Value<Fk> base = mul(numerator, inverse(denominator));

  Accumulator<Units<Fk>> product;
  for (int power = 0; const int coefficient : Curve::kEasyRest) {
    if (coefficient == 1) product.combine(power == 0 ? base : frobenius(base, power));
    power++;
  }
  return product.result();
}

template <class Fk>
Value<Fk> final_exponentiation(Fraction<Fk>& fraction) {
  using Arithmetic = typename Fk::Arithmetic;
  return run_program<Cyclotomic<Arithmetic>, Arithmetic::Curve::kHardPart>(easy_part(fraction));
}

}  // namespace libpairing::inline PAIRING_ISA
