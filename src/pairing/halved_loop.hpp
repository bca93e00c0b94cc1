// The function of a vector (y^2, y, 1) from a walk of y alone, which is half as long.
//
// That function is f_{y^2,Q} f_{y,Q}^p l, and f_{y^2,Q} = f_{y,Q}^y f_{y,yQ}. On these curves y / p is a cube root of
// unity modulo r, so an automorphism takes psi(Q) to y Q. It follows that f_{y,yQ}(P) = f_{y,Q}(P')^p, where P' is
// (y / p) P, and that l is the horizontal through psi^2(Q). With h = f_{y,Q}, the whole is
//
//   h(P)^y (h(P) h(P') (y_P - y_Q)^p)^p.
#pragma once

#include "extension/frobenius.hpp"
#include "pairing/lines.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Arithmetic>
class HalvedLoop {
  using Curve = typename Arithmetic::Curve;
  using Fp = typename Tower<Arithmetic>::Fp;
  using Fk = typename Tower<Arithmetic>::Fk;
  using Target = Evaluator<G2<Arithmetic>>;

 public:
  // The digits of y.
  static constexpr Chain kChain = {1, Curve::kPairChain.length, Curve::kPairChain.digits + Curve::kPairChain.length};

  void square() {
    at_p_.square();
    at_rotated_p_.square();
  }

  void multiply(Target target, const Factor& factor, const typename G2<Arithmetic>::Line& line) {
    if (factor.kind == Factor::kHorizontal) return target.multiply(total_, factor, line, false);
    target.multiply(at_p_, factor, line, Target::kMustNormalize);
    target.point.x = mul(target.point.x, constant<Fp>(Curve::kPairRotation));
    target.multiply(at_rotated_p_, factor, line, Target::kMustNormalize);
  }

  PAIRING_NOINLINE const Fraction<Fk>& result() {
    raise_to_p(total_);
    total_.multiply(at_p_);
    total_.multiply(at_rotated_p_);
    raise_to_p(total_);

    Fraction<Fk> power;
    for (int i = 0; i < kChain.length; i++) {
      power.square();
      if (kChain.digits[i] > 0) power.multiply(at_p_);
      if (kChain.digits[i] < 0) power.multiply(reciprocal(at_p_));
    }
    total_.multiply(power);
    return total_;
  }

 private:
  static void raise_to_p(Fraction<Fk>& a) {
    if (!a.f.empty) a.f.value = frobenius(a.f.value);
    if (!a.g.empty) a.g.value = frobenius(a.g.value);
  }

  // For even k, g stays empty: the conjugate is as good as the inverse before a final exponentiation.
  static Fraction<Fk> reciprocal(const Fraction<Fk>& a) {
    if constexpr (Fk::kDegree % 2 == 0) {
      return {{conjugate(a.f.value), false}, {}};
    } else {
      return {a.g, a.f};
    }
  }

  Fraction<Fk> at_p_, at_rotated_p_, total_;
};

}  // namespace libpairing::inline PAIRING_ISA
