// The Miller function of any integer, on one curve and back end.
#include "internal/subjects/instance.hpp"
#include "pairing/catalogue.hpp"

namespace internal {
namespace {

// The planted fault: the library's schedule, points and lines, without the factors v_P.
template <class Moving>
void drop_base_verticals(Fraction<Fk>& fraction, const MillerLoop& loop, const Affine<typename Moving::F>& moving,
                         const Evaluator<Moving>& target) {
  Walk<Moving, 1> walk;
  walk.start(loop.chain, moving);
  for_each_factor(loop, [&](const Factor& factor) {
    if (factor.kind == Factor::kSquare) return fraction.square();
    typename Moving::Line line;
    walk.step(line, factor);
    if (factor.kind != Factor::kBaseVertical) target.multiply(fraction, factor, line, true);
  });
}

template <class Moving>
void evaluate(Out out, const Chain& chain, bool boxall, BaseVerticals verticals, In moving, In fixed) {
  const MillerLoop loop = {.chain = chain,
                           .recurrence = boxall ? Recurrence::kBoxall : Recurrence::kMiller,
                           .eliminates_denominators = false,
                           .has_l_prime = verticals == BaseVerticals::kInLPrime,
                           .ends_at_identity = false};
  const auto point = load<Affine<typename Moving::F>>(moving);
  const Evaluator<Moving> target = {load<Affine<typename Evaluator<Moving>::Fixed::F>>(fixed), {}};
  Fraction<Fk> fraction;
  if (verticals == BaseVerticals::kDropped) {
    drop_base_verticals<Moving>(fraction, loop, point, target);
  } else {
    miller_function<Moving, 1>(fraction, loop, point, target, true);
  }
  store(out, fraction.f.result());
  store(out + kStoredWords<Fk>, fraction.g.result());
}

}  // namespace

extern constinit const MillerSubject PAIRING_SUBJECT = {kInstance,
                                                        {evaluate<G1<ThisArithmetic>>, evaluate<G2<ThisArithmetic>>}};

}  // namespace internal
