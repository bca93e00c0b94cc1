// Products in an extension for a back end whose products are cheap: every coefficient is one flat sum over Fp.
//
// Coefficient j of a b is the sum over i of a_i times a small linear form in b. Few of the forms differ, so each is
// computed once. The plan that lists them is made at compile time.
#pragma once

#include <cstdint>

#include "extension/value.hpp"

namespace libpairing::inline PAIRING_ISA {

template <int Degree>
struct ProductPlan {
  static constexpr int kDegree = Degree;
  int form_count = 0;
  LinearForm forms[8 * Degree];
  int form_of[Degree][Degree] = {};  // -1 where there is no term
  int64_t weight = 0;
  int64_t terms = 0;

  constexpr int index_of(const LinearForm& form) {
    for (int f = 0; f < form_count; f++) {
      if (forms[f].factor[0] == form.factor[0] && forms[f].index[0] == form.index[0] && forms[f] == form) return f;
    }
    forms[form_count] = form;
    return form_count++;
  }
};

// Support has a bit for each coefficient of b over the base that may be nonzero. A square takes each pair once.
template <class F, uint64_t Support, bool Square>
struct Schoolbook {
  static constexpr int kDegree = F::kDegree;

  static constexpr ProductPlan<kDegree> kPlan = [] {
    ProductPlan<kDegree> plan;
    Bound bounds[kDegree] = {};
    for (int i = 0; i < kDegree; i++) {
      LinearForm column[kDegree];
      for (int l = Square ? i : 0; l < kDegree; l++) {
        if (((Support >> (l / F::Base::kDegree)) & 1) == 0) continue;
        const LinearForm product = F::basis_product(i, l);
        for (int t = 0; t < product.size; t++)
          column[product.index[t]].add(l, product.factor[t] * (Square && l > i ? 2 : 1));
      }
      for (int j = 0; j < kDegree; j++) {
        plan.form_of[j][i] = column[j].size == 0 ? -1 : plan.index_of(column[j]);
        if (column[j].size > 0) bounds[j] = bounds[j] + bound(column[j].weight(), 1);
        plan.weight = std::max(plan.weight, weight_of(bounds[j]));
        plan.terms = std::max(plan.terms, terms_of(bounds[j]));
      }
    }
    return plan;
  }();

  static constexpr Matrix<kPlan.form_count> kForms = [] {
    Matrix<kPlan.form_count> forms;
    for (int f = 0; f < kPlan.form_count; f++) forms.row[f] = kPlan.forms[f];
    return forms;
  }();

  static constexpr Bound kBound = bound(kPlan.weight, kPlan.terms, true);
  static constexpr bool kInPlace = kIsSmall<F>;

  PAIRING_INLINE static void multiply(SumOf<F>* out, const ElementOf<F>* a, const ElementOf<F>* b) {
    F::Arithmetic::template bilinear<kPlan, kForms>(out, a, b);
  }
};

}  // namespace libpairing::inline PAIRING_ISA
