// The two curves y^2 = x^3 + a x + b of a pairing: that of G1 over Fp, and the twist that holds G2 over Fe.
#pragma once

#include <cstdint>

#include "extension/frobenius.hpp"
#include "extension/product.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class F>
struct Affine {
  using Field = F;
  Value<F> x, y;
};

// Homogeneous coordinates. The identity is (0 : y : 0).
template <class F>
struct Point {
  using Field = F;
  Value<F> x, y, z;
};

// Multiplication by a coefficient of the equation: a small element of F, or else constant Index of the pool.
template <class F, const auto& SmallCoefficients, int Index>
struct Coefficient {
  static constexpr LinearForm kSmall = LinearForm::from(SmallCoefficients);
  static constexpr bool kIsZero = Index < 0 && kSmall.size == 0;
  static constexpr int64_t kGrowth = Index < 0 ? kMatrixOf<F, kSmall>.growth() : 1;

  template <Bound B>
  PAIRING_INLINE static auto of(const Value<F, B>& x) {
    if constexpr (Index < 0) {
      return times<kSmall>(x);
    } else {
      return reduce(x * constant<F>(Index));
    }
  }
};

// Number is 1 for G1 and 2 for G2.
template <class BackEnd, int Number>
struct EllipticCurve {
  using Arithmetic = BackEnd;
  using Curve = typename Arithmetic::Curve;
  using Tables = std::conditional_t<Number == 1, typename Curve::G1, typename Curve::G2>;
  using F = std::conditional_t<Number == 1, typename Tower<Arithmetic>::Fp, typename Tower<Arithmetic>::Fe>;
  using TimesA = Coefficient<F, Tables::kA, Tables::kAConstant>;
  using Times3B = Coefficient<F, Tables::kB3, Tables::kB3Constant>;
  static constexpr bool kIsTwist = Number == 2;
  static constexpr bool kAIsZero = TimesA::kIsZero;
  static_assert(kAIsZero != Times3B::kIsZero, "exactly one of a and b must be 0");

  // Entry `index` of a table of stored elements of F.
  template <class Table>
  static Value<F> table_entry(const Table& table, int index) {
    return load<Value<F>>(table[index * F::kDegree]);
  }

  // x^3 + a x + b.
  static Value<F> right_side(const Value<F>& x) {
    return reduce(
        linear_with_value<1, 1>((sqr(x) + table_entry(Tables::kEquation, 0)) * x, table_entry(Tables::kEquation, 1)));
  }

  static Point<F> projective(const Affine<F>& p) { return {p.x, p.y, one<F>()}; }

  // On G2 this is psi, which acts as p. On G1 it is an automorphism, which acts as p^e wherever d >= 3.
  static void apply_endomorphism(Value<F>& x, Value<F>& y) {
    if constexpr (kIsTwist && Curve::kTrinomial) {
      x = frobenius(x);
      y = frobenius(y);
    } else if constexpr (kIsTwist) {
      x = move_slots(x, Tables::kPsi[0], 1);
      y = move_slots(y, Tables::kPsi[1], 1);
    } else if constexpr (kAIsZero) {
      x = mul(x, constant<F>(Tables::kAutomorphism));
      if constexpr (Curve::kTwistDegree == 6) y = -y;
    } else {
      x = -x;
      y = mul(y, constant<F>(Tables::kAutomorphism));
    }
  }
};

}  // namespace libpairing::inline PAIRING_ISA
