// Square roots in Fp and Fe, in constant time.
//
// Each field has a fixed non-residue z: that of the curve's tables in Fp and its extensions of odd degree, and Y, or
// the element whose root makes the next field, in those of even degree.
#pragma once

#include "extension/inverse.hpp"
#include "field/power.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class F>
struct Root {
  Value<F> value;  // a root of a if that is a square, else of z a
  Mask is_square;
};

// The root divided by a: that is 1 / root for a square, and z / root otherwise. Tonelli and Shanks, with every step
// taken, and kept or dropped by a mask.
template <class Fp>
PAIRING_NOINLINE Root<Fp> tonelli_shanks(const Value<Fp>& a) {
  using P = typename Fp::Arithmetic::Curve::P;
  const auto order_exceeds = [](Value<Fp> x, int log) {
    if (log > 0) Units<Fp>::twice(x, x, log);
    return ~equal(x, one<Fp>());
  };
  Value<Fp> ratio;
  public_power<Units<Fp>, 5>(ratio, a, P::kRootExponent, P::kLimbs);
  // Throughout, a ratio^2 = excess (or excess z), and the order of excess is a power of two that falls to 1.
  Value<Fp> excess = mul(a, sqr(ratio));
  Value<Fp> unit = load<Value<Fp>>(P::kRootOfUnity);
  const Mask twisted = order_exceeds(excess, P::kTwoAdicity - 1) & ~is_zero(a);
  assign_if(twisted, ratio, mul(ratio, load<Value<Fp>>(P::kTwistedRoot)));
  assign_if(twisted, excess, mul(excess, unit));
  for (int log = P::kTwoAdicity - 2; log >= 0; log--) {
    const Mask correct = order_exceeds(excess, log);
    assign_if(correct, ratio, mul(ratio, unit));
    unit = sqr(unit);
    assign_if(correct, excess, mul(excess, unit));
  }
  return {ratio, ~twisted};
}

// The same on any back end: its long chain of products runs on limbs.
template <class Fp>
Root<Fp> root_over_value(const Value<Fp>& a) {
  using Serial = PrimeField<typename Fp::Arithmetic::Serial>;
  const Root<Serial> ratio = tonelli_shanks(load<Value<Serial>>(stored(a).limb));
  return {load<Value<Fp>>(stored(ratio.value).limb), ratio.is_square};
}

template <class F>
Root<F> square_root(const Value<F>& a);

// The inverse of the root, up to its sign. Where z is -1 that needs no inversion.
template <class F>
Root<F> inverse_square_root(const Value<F>& a) {
  if constexpr (F::kDegree == 1 && F::Arithmetic::Curve::kOverFp2) {
    return root_over_value(a);
  } else {
    const Root<F> root = square_root(a);
    return {inverse(root.value), root.is_square};
  }
}

// With n^2 the norm of a square a = a0 + a1 Z, a root is (a + n) / sqrt(2 (a0 + n)).
template <class F>
PAIRING_NOINLINE Root<F> even_square_root(const Value<F>& given) {
  using Half = typename F::Half;
  using Curve = typename F::Arithmetic::Curve;
  static constexpr LinearForm kNonResidue = [] {
    LinearForm z = F::kGenerator;
    if (Curve::kOverFp2 && F::kDegree == 2) z.add(0, Curve::kWrap);
    return z;
  }();
  Value<F> a = given;
  auto [n, is_square] = square_root(norm(Halves<F>::of(a)));
  assign_if(~is_square, a, tighten(times<kNonResidue>(a)));
  assign_if(~is_square, n, mul(n, load<Value<Half>>(Curve::kNormRoots[Half::kDegree - 1])));

  Halves<F> shifted = Halves<F>::of(a);
  assign_if(is_zero(shifted.even + n), n, -n);
  shifted.even = tighten(shifted.even + n);
  const Root<Half> scale = inverse_square_root(tighten(linear<2>(shifted.even)));
  reduce_into(shifted, shifted.even * scale.value, shifted.odd * scale.value);
  // If the root was taken of Z^2 times what was asked, the scale is too small by Z.
  Value<F> root = shifted.joined();
  assign_if(~scale.is_square, root, tighten(times<F::kGenerator>(root)));
  return {root, is_square};
}

// With b = a^((p + p^2 + ... + p^(n - 1)) / 2), the norm of a is a b^2, and (a b)^2 is a times that norm.
template <class F>
PAIRING_NOINLINE Root<F> odd_square_root(const Value<F>& a) {
  using P = typename F::Arithmetic::Curve::P;
  static constexpr auto kHalfOrder = [] {
    Limbs<P::kLimbs> half{};
    for (int i = 0; i < P::kLimbs; i++) half[i] = bits_at(P::kModulus, P::kLimbs, 64 * i + 1);
    return half;
  }();
  Value<F> term;
  public_power<Units<F>, 4>(term, a, kHalfOrder.limb, P::kLimbs);
  term = frobenius(mul(term, a));  // a^(p (p + 1) / 2)
  Value<F> b = term;
  for (int i = 3; i < F::kDegree; i += 2) b = mul(frobenius(b, 2), term);
  const Value<F> ab = mul(a, b);
  const auto whole_norm = mul(ab, b)[0];
  const auto [root, is_square] = square_root(whole_norm);
  return {reduce(ab * mul(root, inverse(whole_norm))), is_square};
}

template <class F>
Root<F> square_root(const Value<F>& a) {
  if constexpr (F::kDegree == 1) {
    const Root<F> ratio = root_over_value(a);
    return {mul(a, ratio.value), ratio.is_square};
  } else if constexpr (F::kDegree % 2 == 0) {
    return even_square_root(a);
  } else {
    return odd_square_root(a);
  }
}

template <class F>
Mask is_square(const Value<F>& a) {
  return square_root(absolute_norm(a)).is_square;
}

}  // namespace libpairing::inline PAIRING_ISA
