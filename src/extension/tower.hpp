// The fields of a curve, as types: Fp <= Fq <= Fe <= Fk.
//
// An element of an extension is its coefficients over the base, lowest power first, and so on down to Fp.
#pragma once

#include <cstdint>

#include "field/linear_form.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class BackEnd>
struct PrimeField {
  using Arithmetic = BackEnd;
  using Base = PrimeField;
  static constexpr int kDegree = 1;
  static constexpr int kRelativeDegree = 1;

  static constexpr LinearForm basis_product(int /*a*/, int /*b*/) { return LinearForm::term(0, 1); }
};

// The product of two small elements of F.
template <class F>
constexpr LinearForm small_product(const LinearForm& a, const LinearForm& b) {
  LinearForm product;
  for (int i = 0; i < a.size; i++) {
    for (int j = 0; j < b.size; j++) product.add(F::basis_product(a.index[i], b.index[j]), a.factor[i] * b.factor[j]);
  }
  return product;
}

// Base[Z] with Z^D = wrap, or Z^D = wrap - Z for a trinomial. The wrap is the integer Constant, plus the basis element
// of Base with index Unit unless that is 0.
template <class BaseField, int D, int Constant, int Unit = 0, bool Trinomial = false>
struct Extension {
  using Base = BaseField;
  using Arithmetic = typename Base::Arithmetic;
  static constexpr int kRelativeDegree = D;
  static constexpr int kDegree = D * Base::kDegree;
  static constexpr bool kTrinomial = Trinomial;

  // For even D, the subfield in Z^2.
  using Half = std::conditional_t<D == 2, Base, Extension<Base, D / 2, Constant, Unit>>;

  static constexpr LinearForm kGenerator = LinearForm::term(Base::kDegree, 1);
  static constexpr LinearForm kWrap = [] {
    LinearForm wrap = LinearForm::term(0, Constant);
    wrap.add(Unit, Unit == 0 ? 0 : 1);
    return wrap;
  }();
  // Z^2, in Half.
  static constexpr LinearForm kGeneratorSquared = D == 2 ? kWrap : kGenerator;

  // coefficient Z^power, for a small coefficient in Base and power < 2 D - 1.
  static constexpr LinearForm monomial(const LinearForm& coefficient, int power) {
    LinearForm result;
    result.add(power < D ? coefficient : small_product<Base>(coefficient, kWrap), 1, power % D * Base::kDegree);
    if (Trinomial && power >= D) result.add(coefficient, -1, (power - D + 1) * Base::kDegree);
    return result;
  }

  static constexpr LinearForm basis_product(int a, int b) {
    constexpr int kWidth = Base::kDegree;
    return monomial(Base::basis_product(a % kWidth, b % kWidth), a / kWidth + b / kWidth);
  }
};

template <class Arithmetic>
struct Tower {
  using Curve = typename Arithmetic::Curve;
  static constexpr int kK = Curve::kEmbeddingDegree;
  static constexpr int kD = Curve::kTwistDegree;
  static constexpr int kE = kK / kD;

  using Fp = PrimeField<Arithmetic>;
  // The field under the curve's single extension: Fp, or Fp[i] where p = 3 mod 4 leaves no binomial over Fp.
  using Fq = std::conditional_t<Curve::kOverFp2, Extension<Fp, 2, -1>, Fp>;
  // The field of the twist, Fq[Y].
  using Fe = std::conditional_t<kE == Fq::kDegree, Fq,
                                Extension<Fq, kE / Fq::kDegree, Curve::kWrap, Fq::kDegree - 1, Curve::kTrinomial>>;
  // Fe[X] with X^d = Y. Where Fe is Fp[i] itself, Y is wrap + i.
  using Fk = std::conditional_t<
      kD == 1, Fe,
      std::conditional_t<kE == Fq::kDegree, Extension<Fe, kD, Curve::kWrap, 1>, Extension<Fe, kD, 0, Fq::kDegree>>>;
};

template <class F>
using TowerOf = Tower<typename F::Arithmetic>;

// The matrix of multiplication by a small element of F.
template <class F, const LinearForm& Small>
inline constexpr Matrix<F::kDegree> kMatrixOf = [] {
  Matrix<F::kDegree> matrix;
  for (int column = 0; column < F::kDegree; column++) {
    const LinearForm image = small_product<F>(Small, LinearForm::term(column, 1));
    for (int i = 0; i < image.size; i++) matrix.row[image.index[i]].add(column, image.factor[i]);
  }
  return matrix;
}();

}  // namespace libpairing::inline PAIRING_ISA
