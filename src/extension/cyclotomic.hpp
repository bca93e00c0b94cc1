// The cyclotomic subgroup of Fk, of order Phi_k(p), as a Group (field/power.hpp). GT lies in it.
#pragma once

#include "extension/inverse.hpp"
#include "field/power.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Arithmetic>
struct Cyclotomic {
  using Curve = typename Arithmetic::Curve;
  using Fe = typename Tower<Arithmetic>::Fe;
  using Fk = typename Tower<Arithmetic>::Fk;
  using Element = Value<Fk>;
  static constexpr bool kCheapInverse = Curve::kEmbeddingDegree % 2 == 0;

  static Element identity() { return one<Fk>(); }
  static void combine(Element& out, const Element& a, const Element& b) { Units<Fk>::combine(out, a, b); }
  static void endomorphism(Element& out, const Element& a, int count) { out = frobenius(a, count); }

  // The norm of an element to any subfield is 1.
  PAIRING_NOINLINE static void invert(Element& out, const Element& a) {
    if constexpr (kCheapInverse) {
      out = conjugate(a);
    } else {
      out = adjugate(a);
    }
  }

  static void twice(Element& out, const Element& a, int count) {
    if constexpr (Curve::kTwistDegree == 6) {
      if constexpr (!Arithmetic::kVector) {
        if (count >= kCompressedRun) return square_compressed(out, a, count);
      }
      for (int i = 0; i < count; i++) square_sextic(out, i == 0 ? a : out);
    } else if constexpr (kCheapInverse) {
      square_unitary(out, a, count);
    } else {
      Units<Fk>::twice(out, a, count);
    }
  }

  // Whether any element of Fk is in the subgroup: a is not 0, and a^Phi_k(p) = 1.
  static Mask contains(const Element& a) {
    Accumulator<Units<Fk>> positive;
    Accumulator<Units<Fk>> negative;
    Element image = a;
    for (const int coefficient : Curve::kCyclotomic) {
      for (int i = 0; i < magnitude(coefficient); i++) (coefficient > 0 ? positive : negative).combine(image);
      image = frobenius(image);
    }
    return ~is_zero(a) & equal(positive.result(), negative.result());
  }

  // Karabina, "Squaring in cyclotomic subgroups" (ePrint 2010/542): B and C square without A, which then follows from
  // them for one inversion. Needs d = 6.
  PAIRING_NOINLINE static void square_compressed(Element& g, const Element& a, int count) {
    g = a;
    for (int i = 0; i < count; i++) square_b_and_c(g);
    const auto &b0 = g[1], &b1 = g[4], &c0 = g[2], &c1 = g[5];
    // A1 = (Y C1^2 + 3 C0^2 - 2 B1) / 4 B0, or 2 C0 C1 / B1 if B0 is 0. If both are, the element is 1, and A1 is 0.
    Value<Fe> numerator = reduce(linear_with_value<1, -2>(linear<1, 3>(times_y(square(c1)), square(c0)), b1));
    Value<Fe> denominator = tighten(linear<4>(b0));
    const Mask exceptional = is_zero(b0);
    assign_if(exceptional, numerator, reduce(linear<2>(c0 * c1)));
    assign_if(exceptional, denominator, b1);
    g[3] = mul(numerator, inverse(denominator));
    // A0 = Y (2 A1^2 + B0 C1 - 3 B1 C0) + 1.
    g[0] = reduce(linear_with_value<1, 1>(times_y(linear<2, 1, -3>(square(g[3]), b0 * c1, b1 * c0)), one<Fe>()));
  }

 private:
  // The shortest run of squarings that repays the inversion.
  static constexpr int kCompressedRun = Fe::kDegree == 2 ? 14 : 8;

  template <class T>
  PAIRING_INLINE static auto times_y(const T& a) {
    return times<Fk::kWrap>(a);
  }

  // With d = 6 an element is A + B X + C X^2 over Fe[X^3], where A = (g0, g3), B = (g1, g4) and C = (g2, g5). Granger
  // and Scott (ePrint 2009/565): its square is (3 A^2 - 2 A') + (3 X^3 C^2 + 2 B') X + (3 B^2 - 2 C') X^2, where the
  // prime conjugates. This begins the reduction of one of those terms; Shifted is for the factor X^3.
  template <bool Shifted>
  PAIRING_INLINE static void square_term(Value<Fe>& out0, Value<Fe>& out1, const Value<Fe>& x0, const Value<Fe>& x1,
                                         const Value<Fe>& old0, const Value<Fe>& old1) {
    const auto x0_squared = square(x0);
    const auto x1_squared = square(x1);
    const auto even = add_times<Fk::kWrap>(x0_squared, x1_squared);
    const auto odd = twice_product(x0, x1, x0_squared, x1_squared);
    if constexpr (Shifted) {
      begin_tripled_reduction<2>(out0, times_y(odd), old0);
      begin_tripled_reduction<-2>(out1, even, old1);
    } else {
      begin_tripled_reduction<-2>(out0, even, old0);
      begin_tripled_reduction<2>(out1, odd, old1);
    }
  }

  // Leaves the reductions begun.
  PAIRING_NOINLINE static void square_b_and_c(Element& g) {
    const Value<Fe> b0 = g[1];
    const Value<Fe> b1 = g[4];
    square_term<true>(g[1], g[4], g[2], g[5], b0, b1);
    square_term<false>(g[2], g[5], b0, b1, g[2], g[5]);
  }

  PAIRING_NOINLINE static void square_sextic(Element& g, const Element& a) {
    if (&g != &a) g = a;
    square_term<false>(g[0], g[3], g[0], g[3], g[0], g[3]);
    square_b_and_c(g);
    Arithmetic::template finish_reductions<Fk::kDegree>(g.c);
  }

  // For a = u + v X of norm u^2 - X^2 v^2 = 1, the square is (1 + 2 X^2 v^2) + 2 u v X.
  PAIRING_NOINLINE static void square_unitary(Element& out, const Element& a, int count) {
    Halves<Fk> halves = Halves<Fk>::of(a);
    const auto unit = one<typename Fk::Half>();
    for (int i = 0; i < count; i++) {
      const auto vv = square(halves.odd);
      const auto shifted = times<Fk::kGeneratorSquared>(vv);
      const auto uu = linear_with_value<1, 1>(shifted, unit);
      reduce_into(halves, uu + shifted, twice_product(halves.even, halves.odd, uu, vv));
    }
    out = halves.joined();
  }
};

}  // namespace libpairing::inline PAIRING_ISA
