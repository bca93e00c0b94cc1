// Products in an extension for a back end whose products are dear: Karatsuba's method at every level of the tower, on
// unreduced sums throughout.
#pragma once

#include <cstdint>

#include "extension/convolution.hpp"

namespace libpairing::inline PAIRING_ISA {

// Support has a bit for each coefficient of b over the base that may be nonzero.
template <class F, uint64_t Support, bool Square>
struct Karatsuba {
  using Base = typename F::Base;
  using Polynomials = Convolution<Base, Square>;
  using Narrow = typename Polynomials::Narrow;
  using Wide = typename Polynomials::Wide;
  static constexpr int kLength = F::kRelativeDegree;

  // From the product of polynomials to the field.
  static constexpr Matrix<F::kDegree> kWrapping = [] {
    Matrix<F::kDegree> matrix;
    for (int column = 0; column < (2 * kLength - 1) * Base::kDegree; column++) {
      const int power = column / Base::kDegree;
      if (((product_support(kLength, Support) >> power) & 1) == 0) continue;
      const LinearForm image = F::monomial(LinearForm::term(column % Base::kDegree, 1), power);
      for (int i = 0; i < image.size; i++) matrix.row[image.index[i]].add(column, image.factor[i]);
    }
    return matrix;
  }();

  static constexpr Bound product_bound() {
    constexpr int64_t kGrowth = Split{kLength}.growth() * kWrapping.growth();
    if constexpr (F::kDegree == 2 && Square && F::kWrap.factor[0] == -1) {
      return bound(2);  // two plain products, each with one unreduced factor
    } else if constexpr (Base::kDegree == 1) {
      return bound(kGrowth, 0, true);
    } else {
      return -kGrowth * DenseKaratsuba<Base, Square>::kBound;
    }
  }
  static constexpr Bound kBound = product_bound();
  static constexpr bool kInPlace = false;

  PAIRING_INLINE static void multiply(SumOf<F>* out, const ElementOf<F>* a, const ElementOf<F>* b) {
    const auto* x = reinterpret_cast<const Narrow*>(a);
    const auto* y = reinterpret_cast<const Narrow*>(b);
    if constexpr (F::kDegree == 2 && Square) {
      square_quadratic(reinterpret_cast<Wide*>(out), x);
    } else if constexpr (kLength == 2 && Support == low_bits(2)) {
      multiply_quadratic(reinterpret_cast<Wide*>(out), x, y);
    } else {
      Wide product[2 * kLength - 1];
      Polynomials::template multiply<kLength, Support>(product, x, y);
      transform<typename F::Arithmetic, kWrapping>(out, reinterpret_cast<const SumOf<F>*>(product));
    }
  }

 private:
  // Most of a pairing is spent in the next two, so they leave out every copy.
  PAIRING_INLINE static void multiply_quadratic(Wide* out, const Narrow* a, const Narrow* b) {
    Wide high;
    Polynomials::template multiply_sums<2, Support, 0, 1>(out + 1, a, b);
    Polynomials::multiply_coefficients(out[0], a[0], b[0]);
    Polynomials::multiply_coefficients(high, a[1], b[1]);
    Polynomials::template combine<1, -1, -1>(out[1], out[1], out[0], high);
    add_transformed<typename F::Arithmetic, kMatrixOf<Base, F::kWrap>>(out[0].c, out[0].c, high.c);
  }

  // For Z^2 = w over Fp: (a0 + a1) (a0 + w a1) - (1 + w) a0 a1, and 2 a0 a1.
  PAIRING_INLINE static void square_quadratic(Wide* out, const Narrow* a) {
    using Products = Convolution<Base, false>;
    constexpr int kW = F::kWrap.factor[0];
    Narrow sum;
    Narrow twisted;
    Products::template add_factors<2>(sum, a[0], a[1]);
    Products::template combine<1, kW>(twisted, a[0], a[1]);
    if constexpr (kW == -1) {
      Narrow doubled;
      Products::template add_factors<2>(doubled, a[0], a[0]);
      Products::multiply_coefficients(out[1], doubled, a[1]);
      Products::multiply_coefficients(out[0], sum, twisted);
    } else {
      Products::multiply_coefficients(out[1], a[0], a[1]);
      Products::multiply_coefficients(out[0], sum, twisted);
      Products::template combine<1, -1 - kW>(out[0], out[0], out[1]);
      Products::template combine<2>(out[1], out[1]);
    }
  }
};

}  // namespace libpairing::inline PAIRING_ISA
