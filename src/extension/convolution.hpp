// Products of polynomials over a field of the tower, dense or sparse, by Karatsuba's method on unreduced sums.
#pragma once

#include <cstdint>

#include "extension/value.hpp"

namespace libpairing::inline PAIRING_ISA {

constexpr uint64_t low_bits(int count) { return (uint64_t{1} << count) - 1; }

// How a polynomial of `length` coefficients is cut into two or three blocks. Only the last block may be short.
struct Split {
  int length;
  int blocks = length % 6 == 3 ? 3 : 2;
  int width = divide_up(length, blocks);

  [[nodiscard]] constexpr int length_of(int block) const {
    return block == blocks - 1 ? length - block * width : width;
  }
  [[nodiscard]] constexpr uint64_t support_of(int block, uint64_t support) const {
    return (support >> (block * width)) & low_bits(width);
  }
  // The levels of additions from here down to single coefficients.
  [[nodiscard]] constexpr int levels() const { return length == 1 ? 0 : 1 + Split{width}.levels(); }
  // A coefficient gathers one product of like blocks, and three products for each of the cross terms over it.
  [[nodiscard]] constexpr int64_t growth() const { return length == 1 ? 1 : (3 * blocks - 2) * Split{width}.growth(); }
};

// The coefficients that are written in the product of a dense polynomial and one with this support.
constexpr uint64_t product_support(int length, uint64_t support) {
  uint64_t product = 0;
  for (int i = 0; i < length; i++) product |= support << i;
  return product;
}

template <class F>
constexpr int karatsuba_levels() {
  if constexpr (F::kDegree == 1) {
    return 0;
  } else {
    return Split{F::kRelativeDegree}.levels() + karatsuba_levels<typename F::Base>();
  }
}

// The product of two coefficients is one in the field below: see extension/karatsuba.hpp.
template <class F, uint64_t Support, bool Square>
struct Karatsuba;

template <class F, bool Square>
using DenseKaratsuba = Karatsuba<F, low_bits(F::kRelativeDegree), Square>;

// Products of polynomials over B, with no modulus.
template <class B, bool Square>
struct Convolution {
  using Arithmetic = typename B::Arithmetic;
  using Narrow = Value<B>;
  using Wide = Unreduced<B, kReduced>;  // Karatsuba::kBound accounts for the whole product

  template <int... Factor, class T, class... Inputs>
  PAIRING_INLINE static void combine(T& out, const Inputs&... x) {
    each_coefficient<B>([&](int i) PAIRING_LAMBDA { Arithmetic::template linear<Factor...>(out.c[i], x.c[i]...); });
  }

  // Adds two factors at a level that splits this many coefficients. The sum stays unreduced if the limbs have room for
  // this level and all below it, and if all that those do is add and multiply.
  template <int Length>
  PAIRING_INLINE static void add_factors(Narrow& out, const Narrow& a, const Narrow& b) {
    if constexpr (Split{Length}.levels() + karatsuba_levels<B>() <= Arithmetic::kSpareBits &&
                  (!Square || B::kDegree == 1)) {
      each_coefficient<B>([&](int i) PAIRING_LAMBDA { Arithmetic::Kernels::add_unreduced(out.c[i], a.c[i], b.c[i]); });
    } else {
      combine<1, 1>(out, a, b);
    }
  }

  PAIRING_INLINE static void multiply_coefficients(Wide& out, const Narrow& a, const Narrow& b) {
    if constexpr (B::kDegree > 1) {
      call<false, DenseKaratsuba<B, Square>::multiply>(out.c, a.c, b.c);
    } else if constexpr (Square) {
      Arithmetic::square(out.c[0], a.c[0]);
    } else {
      Arithmetic::product(out.c[0], a.c[0], b.c[0]);
    }
  }

  // Writes the coefficients of a b that product_support names. Those of b outside Support are not read.
  template <int Length, uint64_t Support>
  PAIRING_INLINE static void multiply(Wide* out, const Narrow* a, const Narrow* b) {
    if constexpr (Length == 1) {
      multiply_coefficients(*out, *a, *b);
    } else {
      multiply_by_blocks<Length, Support>(out, a, b);
    }
  }

  // out = (a_i + a_j) (b_i + b_j), for blocks i < j.
  template <int Length, uint64_t Support, int I, int J>
  PAIRING_INLINE static void multiply_sums(Wide* out, const Narrow* a, const Narrow* b) {
    constexpr Split kSplit{Length};
    constexpr int kWidth = kSplit.width;
    constexpr uint64_t kFirst = kSplit.support_of(I, Support);
    constexpr uint64_t kSecond = kSplit.support_of(J, Support);
    const auto add_blocks = [](Narrow* sum, const Narrow* x, uint64_t first, uint64_t second) PAIRING_LAMBDA {
      each_term<kWidth>(first | second, [&](int t) PAIRING_LAMBDA {
        if (has(first & second, t)) {
          add_factors<Length>(sum[t], x[I * kWidth + t], x[J * kWidth + t]);
        } else {
          sum[t] = x[(has(first, t) ? I : J) * kWidth + t];
        }
      });
    };
    Narrow sum_a[kWidth];
    Narrow sum_b[Square ? 1 : kWidth];
    add_blocks(sum_a, a, low_bits(kWidth), low_bits(kSplit.length_of(J)));
    if constexpr (!Square) add_blocks(sum_b, b, kFirst, kSecond);
    multiply<kWidth, kFirst | kSecond>(out, sum_a, Square ? sum_a : sum_b);
  }

 private:
  static constexpr bool has(uint64_t support, int t) { return ((support >> t) & 1) != 0; }

  template <int Count, class Body>
  PAIRING_INLINE static void each_term(uint64_t support, Body&& body) {
    for_each_index<Count, (Count <= 5)>([&](int t) PAIRING_LAMBDA {
      if (has(support, t)) body(t);
    });
  }

  // out = a_i b_j + a_j b_i, given the products of like blocks in their places in `like`.
  template <int Length, uint64_t Support, int I, int J>
  PAIRING_INLINE static void cross_term(Wide* out, const Wide* like, const Narrow* a, const Narrow* b) {
    constexpr Split kSplit{Length};
    constexpr int kWidth = kSplit.width;
    constexpr uint64_t kFirst = product_support(kWidth, kSplit.support_of(I, Support));
    constexpr uint64_t kSecond = product_support(kSplit.length_of(J), kSplit.support_of(J, Support));
    if constexpr (kFirst != 0 && kSecond != 0) {
      multiply_sums<Length, Support, I, J>(out, a, b);
      each_term<2 * kWidth - 1>(kFirst | kSecond, [&](int t) PAIRING_LAMBDA {
        if (has(kFirst & kSecond, t)) {
          combine<1, -1, -1>(out[t], out[t], like[2 * I * kWidth + t], like[2 * J * kWidth + t]);
        } else {
          combine<1, -1>(out[t], out[t], like[2 * (has(kFirst, t) ? I : J) * kWidth + t]);
        }
      });
    } else if constexpr (kFirst != 0 || kSecond != 0) {
      static_assert(Length % kWidth == 0, "a sparse factor needs blocks of one length");
      constexpr int kPresent = kFirst != 0 ? I : J;
      multiply<kWidth, kSplit.support_of(kPresent, Support)>(out, a + (I + J - kPresent) * kWidth,
                                                             b + kPresent * kWidth);
    }
  }

  template <int Length, uint64_t Support>
  PAIRING_NOINLINE static void multiply_by_blocks(Wide* out, const Narrow* a, const Narrow* b) {
    static constexpr Split kSplit{Length};
    constexpr int kWidth = kSplit.width;
    constexpr int kPairs = kSplit.blocks == 2 ? 1 : 3;  // (0, 1), (0, 2), (1, 2): pair n belongs at block n + 1

    uint64_t written = 0;
    for_each_constant<kSplit.blocks>([&](auto block) PAIRING_LAMBDA {
      constexpr int kBlock = decltype(block)::value;
      constexpr uint64_t kSupport = kSplit.support_of(kBlock, Support);
      constexpr int kStart = kBlock * kWidth;
      constexpr uint64_t kWritten = product_support(kSplit.length_of(kBlock), kSupport) << (2 * kStart);
      if constexpr (kSupport != 0)
        multiply<kSplit.length_of(kBlock), kSupport>(out + 2 * kStart, a + kStart, b + kStart);
      written |= kWritten;
    });

    // A cross term of one coefficient goes straight to its place if that is free.
    Wide cross[kPairs][2 * kWidth - 1];
    const auto in_place = [like = written](int pair) { return kWidth == 1 && !has(like, pair + 1); };
    for_each_constant<kPairs>([&](auto pair) PAIRING_LAMBDA {
      constexpr int kPair = decltype(pair)::value;
      cross_term<Length, Support, kPair / 2, (kPair + 3) / 2>(in_place(kPair) ? out + kPair + 1 : cross[kPair], out, a,
                                                              b);
    });
    for_each_constant<kPairs>([&](auto pair) PAIRING_LAMBDA {
      constexpr int kPair = decltype(pair)::value;
      constexpr int kStart = (kPair + 1) * kWidth;
      constexpr uint64_t kTerms =
          product_support(kWidth, kSplit.support_of(kPair / 2, Support) | kSplit.support_of((kPair + 3) / 2, Support));
      if (in_place(kPair)) return;
      each_term<2 * kWidth - 1>(kTerms, [&](int t) PAIRING_LAMBDA {
        if (has(written, kStart + t)) {
          combine<1, 1>(out[kStart + t], out[kStart + t], cross[kPair][t]);
        } else {
          out[kStart + t] = cross[kPair][t];
        }
      });
      written |= kTerms << kStart;
    });
  }
};

}  // namespace libpairing::inline PAIRING_ISA
