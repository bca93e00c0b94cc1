// Fills the table of operations. It is compiled once for each curve and back end.
#include "api/operations.hpp"

#include "ct/wipe.hpp"
#include "extension/torus.hpp"
#include "field/arithmetic.hpp"
#include "group/generator.hpp"
#include "group/membership.hpp"
#include "group/multiplication.hpp"
#include "group/pippenger.hpp"
#include "hash/to_curve.hpp"
#include "pairing/catalogue.hpp"
#include "pairing/final_methods.hpp"
#include "pairing/optimal.hpp"

namespace libpairing {
namespace {

using Fp = Tower<ThisArithmetic>::Fp;
using Fe = Tower<ThisArithmetic>::Fe;
using Fk = Tower<ThisArithmetic>::Fk;
using Gt = Cyclotomic<ThisArithmetic>;
constexpr bool kEvenK = ThisCurve::kEmbeddingDegree % 2 == 0;

template <class Group, class Lattice, size_t Batch>
void secret_product(Out out, In bases, In scalars, size_t n) {
  using Power = SecretPower<Group, Lattice>;
  with_wiped_stack<Batch * sizeof(typename Power::Term) + kWorkingStack<Group>>(
      [=] { Power::template product<Batch>(out, bases, scalars, n); });
}

template <class G>
constexpr GroupOperations group_operations() {
  using F = typename G::F;
  using Lattice = typename G::Tables::Lattice;
  constexpr auto kMsm = secret_product<G, Lattice, SecretPower<G, Lattice>::kBatch>;
  return {
      .add =
          [](Out out, In a, In b) {
            auto sum = load<Point<F>>(a);
            G::combine(sum, sum, load<Point<F>>(b));
            store(out, sum);
          },
      .twice =
          [](Out out, In a) {
            auto point = load<Point<F>>(a);
            G::twice(point, point, 1);
            store(out, point);
          },
      .equal = [](In a, In b) { return G::same_point(load<Point<F>>(a), load<Point<F>>(b)).bit(); },
      .multiply = [](Out out, In point, In scalar) { secret_product<G, Lattice, 1>(out, point, scalar, 1); },
      .multiply_generator =
          [](Out out, In scalar) { with_wiped_stack<kWorkingStack<G>>([=] { multiply_generator<G>(out, scalar); }); },
      .msm = kMsm,
      .msm_scratch_size =
          [](size_t n) {
            return n > Pippenger<G>::kMostPoints ? 0 : Pippenger<G>::scratch_size(n, Pippenger<G>::best_window(n));
          },
      .msm_vartime =
          [](Out out, In points, In scalars, size_t n, void* scratch) {
            // For so few points the endomorphism saves more than the buckets would.
            if (n < 16) return kMsm(out, points, scalars, n);
            Pippenger<G>::sum_vartime(out, points, scalars, n, Pippenger<G>::best_window(n), scratch);
          },
      .map_to_group =
          [](Out out, In u) { store(out, MapToGroup<G>::map(load<Value<F>>(u), load<Value<F>>(u + kStoredWords<F>))); },
      .to_affine = [](Out out, In a) { store(out, G::to_affine(load<Point<F>>(a))); },
      .solve_for_y = [](Out y, In x) { store(y, square_root(G::right_side(load<Value<F>>(x))).value); },
      .is_on_curve = [](In a) { return is_on_curve<G>(load<Affine<F>>(a)).bit(); },
      .is_in_group = [](In a) { return is_in_group<G>(load<Affine<F>>(a)).bit(); },
  };
}

// GT has the endomorphism of G2: both act as p.
template <class F>
constexpr GtOperations gt_operations() {
  return {
      .multiply = [](Out out, In a, In b) { store(out, mul(load<Value<F>>(a), load<Value<F>>(b))); },
      .invert =
          [](Out out, In a) {
            auto value = load<Value<F>>(a);
            Gt::invert(value, value);
            store(out, value);
          },
      .power = [](Out out, In a, In scalar) { secret_product<Gt, ThisCurve::G2::Lattice, 1>(out, a, scalar, 1); },
      .contains = [](In a) { return is_in_gt<ThisArithmetic>(load<Value<F>>(a)).bit(); },
      .compress =
          []([[maybe_unused]] Out out, [[maybe_unused]] In a) {
            if constexpr (F::kDegree % 2 == 0) store(out, compress(load<Value<F>>(a)));
          },
      .decompress =
          []([[maybe_unused]] Out out, [[maybe_unused]] In c) {
            if constexpr (F::kDegree % 2 == 0) store(out, decompress<F>(load<Value<typename F::Half>>(c)));
          },
  };
}

// Where k is even, g is empty: denominators were eliminated.
void store_fraction(Out out, Fraction<Fk>& fraction) {
  store(out, fraction.f.result());
  if (!kEvenK) store(out + kStoredWords<Fk>, fraction.g.result());
}

Fraction<Fk> load_fraction(In in) {
  Fraction<Fk> fraction;
  fraction.f.combine(load<Value<Fk>>(in));
  if (!kEvenK) fraction.g.combine(load<Value<Fk>>(in + kStoredWords<Fk>));
  return fraction;
}

constexpr PairingOperations pairing_operations() {
  using Loop = OptimalAte<ThisArithmetic>;
  using Methods = FinalMethods<ThisArithmetic>;
  return {
      .pair_product =
          [](Out out, In p, In q, size_t n) {
            Fraction<Fk> fraction;
            Loop::multiply_pairs(fraction, p, q, n);
            store(out, final_exponentiation(fraction));
          },
      .miller_loop =
          [](Out out, In p, In q, size_t n) {
            Fraction<Fk> fraction;
            Loop::multiply_pairs(fraction, p, q, n);
            store_fraction(out, fraction);
          },
      .final_exponentiation =
          [](Out out, In miller) {
            Fraction<Fk> fraction = load_fraction(miller);
            store(out, final_exponentiation(fraction));
          },
      .prepared_size = Loop::kPreparedBytes,
      .prepare = Loop::prepare,
      .miller_loop_prepared =
          [](Out out, In p, const void* const* prepared, size_t offset, size_t n) {
            Fraction<Fk> fraction;
            Loop::multiply_prepared(fraction, p, prepared, offset, n);
            store_fraction(out, fraction);
          },
      .miller_with =
          [](Out out, In p, In q, pairing_kind kind, pairing_loop loop) {
            Fraction<Fk> fraction;
            Catalogue<ThisArithmetic>::unreduced(fraction, load<Point<Fp>>(p), load<Point<Fe>>(q), kind, loop);
            if (kind == PAIRING_WEIL) fraction = {{Methods::quotient(fraction), false}, {}};
            store_fraction(out, fraction);
          },
      .final_with =
          [](Out out, In miller, pairing_final method) {
            Fraction<Fk> fraction = load_fraction(miller);
            store(out, Methods::exponentiate(fraction, method));
          },
  };
}

constexpr Operations kOperations = {group_operations<G1<ThisArithmetic>>(), group_operations<G2<ThisArithmetic>>(),
                                    gt_operations<Fk>(), pairing_operations()};

}  // namespace

#if defined(PAIRING_ARITHMETIC_IFMA)
constinit const Operations tables::PAIRING_CURVE::kIfma = kOperations;
#elif defined(PAIRING_ARITHMETIC_ADX)
constinit const Operations tables::PAIRING_CURVE::kAdx = kOperations;
#else
constinit const Operations tables::PAIRING_CURVE::kPortable = kOperations;
#endif

}  // namespace libpairing
