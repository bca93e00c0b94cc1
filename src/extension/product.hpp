// Products of values, each by the method that suits the back end.
#pragma once

#include <cstdint>

#include "extension/karatsuba.hpp"
#include "extension/schoolbook.hpp"
#include "extension/value.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class F, bool Square>
struct PrimeProduct {
  static constexpr Bound kBound = bound(1, 1);
  static constexpr bool kInPlace = true;

  PAIRING_INLINE static void multiply(SumOf<F>* out, const ElementOf<F>* a, const ElementOf<F>* b) {
    if constexpr (Square) {
      F::Arithmetic::square(*out, *a);
    } else {
      F::Arithmetic::product(*out, *a, *b);
    }
  }
};

template <class F, bool Square = false, uint64_t Support = low_bits(F::kRelativeDegree)>
using ProductMethod = std::conditional_t<
    F::kDegree == 1, PrimeProduct<F, Square>,
    std::conditional_t<F::Arithmetic::kVector, Schoolbook<F, Support, Square>, Karatsuba<F, Support, Square>>>;

// Multiplies b by each piece of a that is as long as b.
template <class Method, class F, class Sub, Bound A, Bound B>
PAIRING_INLINE auto multiply_by(const Value<F, A>& a, const Value<Sub, B>& b) {
  constexpr Bound kUnit = Method::kBound;
  Unreduced<F, bound(weight_of(A) * weight_of(B) * weight_of(kUnit), terms_of(kUnit), is_loose(kUnit))> out;
  for_each_index<F::kDegree / Sub::kDegree, kIsSmall<F>>([&](int i) PAIRING_LAMBDA {
    call<Method::kInPlace, Method::multiply>(out.c + i * Sub::kDegree, a.c + i * Sub::kDegree, b.c);
  });
  return out;
}

// Either factor may lie in a field lower in the tower.
template <class F, class G, Bound A, Bound B>
PAIRING_INLINE auto operator*(const Value<F, A>& a, const Value<G, B>& b) {
  if constexpr (F::kDegree >= G::kDegree) {
    return multiply_by<ProductMethod<G>>(a, b);
  } else {
    return multiply_by<ProductMethod<F>>(b, a);
  }
}

template <class F, Bound B>
PAIRING_INLINE auto square(const Value<F, B>& a) {
  return multiply_by<ProductMethod<F, true>>(a, a);
}

// a b, reading only those coefficients of b over the base that have a bit in Support.
template <uint64_t Support, class F, Bound A, Bound B>
PAIRING_INLINE auto sparse_product(const Value<F, A>& a, const Value<F, B>& b) {
  return multiply_by<ProductMethod<F, false, Support>>(a, b);
}

// a1 b2 + a2 b1, where the products a1 a2 and b1 b2 are at hand.
template <class F, class ProductA, class ProductB>
PAIRING_INLINE auto cross_sum(const Value<F>& a1, const Value<F>& b1, const Value<F>& a2, const Value<F>& b2,
                              const ProductA& a1_a2, const ProductB& b1_b2) {
  if constexpr (F::Arithmetic::kVector) {
    return a1 * b2 + a2 * b1;
  } else {
    return linear<1, -1, -1>((a1 + b1) * (a2 + b2), a1_a2, b1_b2);
  }
}

// 2 a b, where the squares of a and b are at hand.
template <class F, class SquareA, class SquareB>
PAIRING_INLINE auto twice_product(const Value<F>& a, const Value<F>& b, const SquareA& aa, const SquareB& bb) {
  if constexpr (F::Arithmetic::kVector || F::kDegree == 1) {
    return linear<2>(a * b);
  } else {
    return linear<1, -1, -1>(square(a + b), aa, bb);
  }
}

// The nonzero elements of a field as a Group (field/power.hpp). Its functions are the out-of-line product and square.
template <class F>
struct Units {
  using Element = Value<F>;
  static Element identity() { return one<F>(); }
  PAIRING_NOINLINE static void combine(Element& out, const Element& a, const Element& b) { reduce_into(out, a * b); }
  PAIRING_NOINLINE static void twice(Element& out, const Element& a, int count) {
    for (int i = 0; i < count; i++) reduce_into(out, square(i == 0 ? a : out));
  }
};

// The reduced product and square, for code that is not worth arranging in rounds.
template <class F>
Value<F> mul(const Value<F>& a, const Value<F>& b) {
  Value<F> out;
  Units<F>::combine(out, a, b);
  return out;
}

template <class F>
Value<F> sqr(const Value<F>& a) {
  Value<F> out;
  Units<F>::twice(out, a, 1);
  return out;
}

// The same value with weight 1.
template <class F, Bound B>
Value<F> tighten(const Value<F, B>& a) {
  if constexpr (weight_of(B) == 1) {
    return a;
  } else {
    return reduce(a * one<typename TowerOf<F>::Fp>());
  }
}

}  // namespace libpairing::inline PAIRING_ISA
