// From field elements to a point of G1 or G2, by the maps of RFC 9380, in constant time.
#pragma once

#include "extension/square_root.hpp"
#include "group/points.hpp"
#include "group/program.hpp"
#include "hash/to_field.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class G>
class MapToGroup {
  using F = typename G::F;
  using Tables = typename G::Tables;

 public:
  // Steps 2 to 5 of hash_to_curve.
  static Point<F> map(const Value<F>& u0, const Value<F>& u1) {
    Point<F> sum = map_to_curve(u0);
    G::combine(sum, sum, map_to_curve(u1));
    sum = run_program<G, Tables::kClearCofactor>(sum);
    // Nobody can find a message that meets an exception of the addition formulas. If one did, it would give this.
    assign_if(is_zero(sum.z), sum, G::identity());
    return sum;
  }

 private:
  static Value<F> parameter(int index) { return G::table_entry(Tables::kMapConstants, index); }

  static Value<F> with_sign_of(const Value<F>& u, const Value<F>& root) {
    using P = typename G::Curve::P;
    Value<F> y = root;
    assign_if(sgn0<P>(stored(u).limb, F::kDegree) ^ sgn0<P>(stored(y).limb, F::kDegree), y, -y);
    return y;
  }

  PAIRING_NOINLINE static Point<F> map_to_curve(const Value<F>& u) {
    if constexpr (Tables::kMap == MapToCurve::kSvdw) {
      return G::projective(shallue_van_de_woestijne(u));
    } else {
      return isogeny(simplified_swu(u));
    }
  }

  // Section 6.6.1, with the names of appendix F.1.
  static Affine<F> shallue_van_de_woestijne(const Value<F>& u) {
    enum { kZ, kC1, kC2, kC3, kC4 };
    const Value<F> scaled = mul(sqr(u), parameter(kC1));
    const Value<F> tv1 = tighten(one<F>() - scaled);
    const Value<F> tv2 = tighten(one<F>() + scaled);
    const Value<F> tv3 = inverse(mul(tv1, tv2));
    const Value<F> tv4 = mul(mul(u, tv1), mul(tv3, parameter(kC3)));
    Value<F> x = tighten(mul(sqr(mul(sqr(tv2), tv3)), parameter(kC4)) + parameter(kZ));
    for (const Value<F>& preferred : {tighten(parameter(kC2) + tv4), tighten(parameter(kC2) - tv4)}) {
      assign_if(is_square(G::right_side(preferred)), x, preferred);
    }
    return {x, with_sign_of(u, square_root(G::right_side(x)).value)};
  }

  // Section 6.6.2, on the isogenous curve y^2 = g(x) = x^3 + A x + B. Since g(x2) = Z^3 u^6 g(x1), one root serves
  // both.
  static Affine<F> simplified_swu(const Value<F>& u) {
    enum { kZ, kA, kB, kRootOfZOverNonResidue };
    const Value<F> z_uu = mul(parameter(kZ), sqr(u));
    const Value<F> sum = tighten(sqr(z_uu) + z_uu);
    Value<F> denominator = -sum;
    assign_if(is_zero(sum), denominator, parameter(kZ));
    Value<F> x = mul(mul(parameter(kB), tighten(sum + one<F>())), inverse(mul(parameter(kA), denominator)));
    auto [y, is_square] = square_root(tighten(mul(tighten(sqr(x) + parameter(kA)), x) + parameter(kB)));
    assign_if(~is_square, x, mul(z_uu, x));
    assign_if(~is_square, y, mul(mul(z_uu, u), mul(y, parameter(kRootOfZOverNonResidue))));
    return {x, with_sign_of(u, y)};
  }

  // Section 6.6.3: (x_num / x_den, y y_num / y_den). The kernel goes to the identity.
  static Point<F> isogeny(const Affine<F>& p) {
    constexpr int kDegree = Tables::kIsogenyDegree;
    int next = 4;
    const auto evaluate = [&](int degree) {
      Value<F> total = parameter(next + degree);
      for (int i = degree - 1; i >= 0; i--) total = reduce(linear_with_value<1, 1>(total * p.x, parameter(next + i)));
      next += degree + 1;
      return total;
    };
    const Value<F> x_num = evaluate(kDegree);
    const Value<F> x_den = evaluate(kDegree - 1);
    const Value<F> y_num = evaluate(3 * (kDegree - 1) / 2);
    const Value<F> y_den = evaluate(3 * (kDegree - 1) / 2);
    Point<F> image = {mul(x_num, y_den), mul(mul(p.y, y_num), x_den), mul(x_den, y_den)};
    assign_if(is_zero(image.z), image, G::identity());
    return image;
  }
};

}  // namespace libpairing::inline PAIRING_ISA
