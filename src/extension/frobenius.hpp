// The automorphisms of Fe and Fk: powers of the Frobenius map from the curve's tables, and conjugation.
#pragma once

#include "curve/tables.hpp"
#include "extension/product.hpp"

namespace libpairing::inline PAIRING_ISA {

// Z -> -Z, in an extension of even degree.
template <class F>
PAIRING_INLINE Value<F> conjugate(const Value<F>& a) {
  Value<F> out;
  for (int i = 0; i < F::kRelativeDegree; i += 2) {
    out[i] = a[i];
    out[i + 1] = -a[i + 1];
  }
  return out;
}

// a = even + odd Z, with both in the subfield in Z^2.
template <class F>
struct Halves {
  using Half = typename F::Half;
  using Base = typename F::Base;
  Value<Half> even, odd;

  static Halves of(const Value<F>& a) {
    Halves halves;
    for (int i = 0; i < F::kRelativeDegree; i++)
      (i % 2 == 0 ? halves.even : halves.odd).template part<Base>(i / 2) = a[i];
    return halves;
  }
  [[nodiscard]] Value<F> joined() const {
    Value<F> a;
    for (int i = 0; i < F::kRelativeDegree; i++) a[i] = (i % 2 == 0 ? even : odd).template part<Base>(i / 2);
    return a;
  }
};

// Over a binomial, a power of the Frobenius map sends each coefficient over Fq to one place, times a constant.
template <class F>
PAIRING_NOINLINE Value<F> move_slots(const Value<F>& a, const Image* images, int power) {
  using Fq = typename TowerOf<F>::Fq;
  Value<F> out;
  for (int slot = 0; slot < F::kDegree / Fq::kDegree; slot++) {
    Value<Fq> coefficient = a.template part<Fq>(slot);
    if constexpr (Fq::kDegree == 2) {
      if ((power & 1) != 0) coefficient[1] = -coefficient[1];
    }
    begin_reduction(out.c + images[slot].slot * Fq::kDegree, coefficient * constant<Fq>(images[slot].constant));
  }
  F::Arithmetic::template finish_reductions<F::kDegree>(out.c);
  return out;
}

// Over a trinomial the Frobenius map is a full matrix.
template <class F>
PAIRING_NOINLINE void apply_frobenius_matrix(Value<F>& a) {
  using Arithmetic = typename F::Arithmetic;
  const Value<F> in = a;
  const auto* row = Arithmetic::constants() + Arithmetic::Curve::kFrobeniusMatrix;
  for (int j = 0; j < F::kDegree; j++, row += F::kDegree) {
    SumOf<F> sum{};
    for (int i = 0; i < F::kDegree; i++) Arithmetic::add_product(sum, in.c[i], row[i]);
    Arithmetic::template begin_reduction<bound(F::kDegree, F::kDegree)>(a.c[j], sum);
  }
  Arithmetic::template finish_reductions<F::kDegree>(a.c);
}

// a^(p^power), for F = Fe or Fk and power >= 0.
template <class F>
Value<F> frobenius(const Value<F>& a, int power = 1) {
  using Curve = typename F::Arithmetic::Curve;
  if constexpr (Curve::kTrinomial) {
    Value<F> out = a;
    for (int i = 0; i < power; i++) apply_frobenius_matrix(out);
    return out;
  } else if constexpr (F::kDegree == 2) {
    return (power & 1) != 0 ? conjugate(a) : a;
  } else {
    while (power >= Curve::kEmbeddingDegree) power -= Curve::kEmbeddingDegree;
    return move_slots(a, Curve::kFrobenius[power], power);
  }
}

}  // namespace libpairing::inline PAIRING_ISA
