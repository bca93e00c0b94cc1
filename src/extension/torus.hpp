// Elements of norm 1 in half their length, for even k (Rubin and Silverberg, "Torus-based cryptography").
#pragma once

#include "extension/inverse.hpp"

namespace libpairing::inline PAIRING_ISA {

// (1 + u) / v for a = u + v X. That is 0 for a = 1, and for no other element of odd order.
template <class F>
Value<typename F::Half> compress(const Value<F>& a) {
  const Halves<F> halves = Halves<F>::of(a);
  return reduce((halves.even + one<typename F::Half>()) * inverse(halves.odd));
}

// (c + X) / (c - X), or 1 for c = 0.
template <class F>
Value<F> decompress(const Value<typename F::Half>& c) {
  const Value<F> numerator = Halves<F>{c, one<typename F::Half>()}.joined();
  Value<F> a = mul(numerator, inverse(conjugate(numerator)));
  assign_if(is_zero(c), a, one<F>());
  return a;
}

}  // namespace libpairing::inline PAIRING_ISA
