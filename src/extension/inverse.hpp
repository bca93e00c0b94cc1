// Inversion in constant time: by norms down to Fp, and there by divsteps.
#pragma once

#include <cstddef>

#include "extension/frobenius.hpp"
#include "extension/product.hpp"
#include "field/safegcd.hpp"

namespace libpairing::inline PAIRING_ISA {

// The product of the conjugates of a over the base, but for a itself, in an extension of odd degree.
template <class F>
PAIRING_NOINLINE Value<F> adjugate(const Value<F>& a) {
  if constexpr (F::kRelativeDegree == 3 && !F::kTrinomial) {
    Value<F> out;
    reduce_into(out, square(a[0]) - times<F::kWrap>(a[1] * a[2]), times<F::kWrap>(square(a[2])) - a[0] * a[1],
                square(a[1]) - a[0] * a[2]);
    return out;
  } else {
    // Itoh and Tsujii: `run` is the product of the first `length` conjugates, and `length` walks the bits of n - 1.
    static_assert(F::Base::kDegree == 1);
    constexpr unsigned kOthers = F::kDegree - 1;
    Value<F> run = a;
    for (int bit = 30 - __builtin_clz(kOthers), length = 1; bit >= 0; bit--) {
      run = mul(run, frobenius(run, length));
      length *= 2;
      if (((kOthers >> bit) & 1) == 0) continue;
      run = mul(a, frobenius(run));
      length++;
    }
    return frobenius(run);
  }
}

// The norm to the subfield in Z^2.
template <class F>
PAIRING_NOINLINE Value<typename F::Half> norm(const Halves<F>& a) {
  return reduce(square(a.even) - times<F::kGeneratorSquared>(square(a.odd)));
}

// 1 / a, or 0 if a is 0.
template <class F>
PAIRING_NOINLINE Value<F> inverse(const Value<F>& a) {
  if constexpr (F::kDegree == 1) {
    using P = typename F::Arithmetic::Curve::P;
    return load<Value<F>>(Safegcd<P>::divide(Limbs<P::kLimbs>::from(P::kRSquared), stored(a)).limb);
  } else if constexpr (F::kRelativeDegree % 2 == 0) {
    Halves<F> halves = Halves<F>::of(a);
    const auto scale = inverse(norm(halves));
    reduce_into(halves, halves.even * scale, -halves.odd * scale);
    return halves.joined();
  } else {
    const Value<F> others = adjugate(a);
    return reduce(others * inverse(mul(a, others)[0]));
  }
}

// The norm to Fp.
template <class F>
Value<typename TowerOf<F>::Fp> absolute_norm(const Value<F>& a) {
  if constexpr (F::kDegree == 1) {
    return a;
  } else if constexpr (F::kRelativeDegree % 2 == 0) {
    return absolute_norm(norm(Halves<F>::of(a)));
  } else {
    return absolute_norm(mul(a, adjugate(a))[0]);
  }
}

// Inverts n >= 1 nonzero values with one inversion, by Montgomery's trick. `products` is room for n more.
template <class F>
PAIRING_NOINLINE void invert_each(Value<F>* values, Value<F>* products, size_t n) {
  products[0] = values[0];
  for (size_t i = 1; i < n; i++) Units<F>::combine(products[i], products[i - 1], values[i]);
  Value<F> rest = inverse(products[n - 1]);
  for (size_t i = n - 1; i > 0; i--) {
    const auto [value, next] = reduce(rest * products[i - 1], rest * values[i]);
    values[i] = value;
    rest = next;
  }
  values[0] = rest;
}

}  // namespace libpairing::inline PAIRING_ISA
