// The functions of the six pairings of Enge and Milan, each by any of the four Miller loops.
#pragma once

#include <pairing/pairing.h>

#include <algorithm>

#include "pairing/lines.hpp"
#include "pairing/walk.hpp"

namespace libpairing::inline PAIRING_ISA {

// Multiplies an empty fraction by the function of `loop` on the moving point, at the fixed one.
template <class Moving, int MostBranches, class Fk>
PAIRING_NOINLINE void miller_function(Fraction<Fk>& fraction, const MillerLoop& loop,
                                      const Affine<typename Moving::F>& moving, const Evaluator<Moving>& target,
                                      bool normalize) {
  Walk<Moving, MostBranches> walk;
  walk.start(loop.chain, moving);
  Accumulator<Units<Fk>> first_terms[MostBranches];  // of l', each computed when its branch first needs it
  for_each_factor(loop, [&](const Factor& factor) {
    if (factor.kind == Factor::kSquare) return fraction.square();
    typename Moving::Line line;
    walk.step(line, factor);
    if (factor.kind != Factor::kChordOverVertical) return target.multiply(fraction, factor, line, normalize);
    Accumulator<Units<Fk>>& first_term = first_terms[factor.branch];
    if (first_term.empty) first_term.combine(target.first_term_of_l_prime(walk.base(factor.branch)));
    target.multiply_by_l_prime(fraction, factor, line, first_term.value, normalize);
  });
}

template <class Arithmetic>
class Catalogue {
  using Curve = typename Arithmetic::Curve;
  using Fp = typename Tower<Arithmetic>::Fp;
  using Fe = typename Tower<Arithmetic>::Fe;
  using Fk = typename Tower<Arithmetic>::Fk;

 public:
  // The pairing before its final exponentiation. The kind must exist on the curve.
  static void unreduced(Fraction<Fk>& fraction, const Point<Fp>& p, const Point<Fe>& q, pairing_kind kind,
                        pairing_loop choice) {
    const bool signed_digits = choice == PAIRING_MILLER_NAF || choice == PAIRING_BOXALL_NAF;
    const bool boxall = choice == PAIRING_BOXALL_BINARY || choice == PAIRING_BOXALL_NAF;
    const bool weil = kind == PAIRING_WEIL;
    const MillerLoop loop = {signed_digits ? vector_of(kind).naf : vector_of(kind).binary,
                             boxall ? Recurrence::kBoxall : Recurrence::kMiller,
                             Curve::kEmbeddingDegree % 2 == 0 && !weil, true, weil || kind == PAIRING_TATE};
    const Affine<Fp> affine_p = G1<Arithmetic>::to_affine(p);
    const Affine<Fe> affine_q = G2<Arithmetic>::to_affine(q);
    const auto on_p = [&](Fraction<Fk>& out) {
      miller_function<G1<Arithmetic>, kBranchesOnP>(out, loop, affine_p, {affine_q, {}}, weil);
    };
    const auto on_q = [&](Fraction<Fk>& out) {
      miller_function<G2<Arithmetic>, kBranchesOnQ>(out, loop, affine_q, {affine_p, {}},
                                                    weil || Evaluator<G2<Arithmetic>>::kMustNormalize);
    };

    if (kind == PAIRING_ATE || kind == PAIRING_OPTIMAL_ATE) {
      on_q(fraction);
    } else {
      on_p(fraction);
    }
    if (weil) {  // (-1)^r f_{r,P}(Q) / f_{r,Q}(P)
      Fraction<Fk> divisor;
      on_q(divisor);
      fraction.f.combine(-divisor.g.result());
      fraction.g.combine(divisor.f);
    }
    const Mask is_one = is_zero(p.z) | is_zero(q.z);
    assign_if(is_one, fraction.f.value, one<Fk>());
    if (!fraction.g.empty) assign_if(is_one, fraction.g.value, one<Fk>());
  }

 private:
  static constexpr int kBranchesOnP = std::max(1, Branches(Curve::kOptimalTwistedAteVector.naf).count);
  static constexpr int kBranchesOnQ = Branches(Curve::kOptimalAteVector.naf).count;

  static const MillerVector& vector_of(pairing_kind kind) {
    switch (kind) {
      case PAIRING_ATE:
        return Curve::kAteVector;
      case PAIRING_TWISTED_ATE:
        return Curve::kTwistedAteVector;
      case PAIRING_OPTIMAL_ATE:
        return Curve::kOptimalAteVector;
      case PAIRING_OPTIMAL_TWISTED_ATE:
        return Curve::kOptimalTwistedAteVector;
      default:
        return Curve::kTateVector;
    }
  }
};

}  // namespace libpairing::inline PAIRING_ISA
