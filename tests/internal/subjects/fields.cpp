// The fields of one curve on one back end.
#include "extension/cyclotomic.hpp"
#include "extension/square_root.hpp"
#include "internal/subjects/instance.hpp"
#include "internal/subjects/limits.hpp"

namespace internal {
namespace {

constexpr int kD = ThisCurve::kTwistDegree;

template <class F>
constexpr FieldFunctions field_functions() {
  FieldFunctions functions{};
  functions.multiply = [](Out out, In a, In b) { store(out, mul(load<Value<F>>(a), load<Value<F>>(b))); };
  functions.square = [](Out out, In a) { store(out, sqr(load<Value<F>>(a))); };
  functions.inverse = [](Out out, In a) { store(out, inverse(load<Value<F>>(a))); };
  if constexpr (F::kDegree > 1) {
    functions.frobenius = [](Out out, In a, int power) { store(out, frobenius(load<Value<F>>(a), power)); };
  }
  if constexpr (F::kDegree <= Fe::kDegree) {
    functions.square_root = [](Out out, In a) {
      const Root<F> root = square_root(load<Value<F>>(a));
      store(out, root.value);
      return root.is_square.bit() == 1;
    };
    functions.is_square = [](In a) { return is_square(load<Value<F>>(a)).bit() == 1; };
  }
  return functions;
}

// A product with a sum of these powers of X. Without a twist every line is dense.
template <int... Power>
constexpr SparseProduct sparse() {
  constexpr uint64_t kSupport = ((uint64_t{1} << Power % kD) | ...);
  return {kSupport, [](Out out, In a, In b) {
            constexpr uint64_t kOverBase = kD == 1 ? low_bits(Fk::kRelativeDegree) : kSupport;
            store(out, reduce(sparse_product<kOverBase>(load<Value<Fk>>(a), load<Value<Fk>>(b))));
          }};
}

// Lines on either kind of twist, and verticals.
constexpr SparseProduct kSparseProducts[] = {sparse<0, 2, 3>(), sparse<0, 1, 3>(), sparse<0, 2>()};

// Each works in place, as the library calls it.
template <class Group>
constexpr CyclotomicFunctions cyclotomic_functions() {
  CyclotomicFunctions functions{};
  functions.twice = [](Out out, In a, int count) {
    auto value = load<Value<Fk>>(a);
    Group::twice(value, value, count);
    store(out, value);
  };
  if constexpr (Group::Curve::kTwistDegree == 6 && !Fk::Arithmetic::kVector) {
    functions.square_compressed = [](Out out, In a, int count) {
      auto value = load<Value<Fk>>(a);
      Group::square_compressed(value, value, count);
      store(out, value);
    };
  }
  functions.invert = [](Out out, In a) {
    auto value = load<Value<Fk>>(a);
    Group::invert(value, value);
    store(out, value);
  };
  functions.contains = [](In a) { return Group::contains(load<Value<Fk>>(a)).bit() == 1; };
  return functions;
}

}  // namespace

extern constinit const FieldSubject PAIRING_SUBJECT = {
    kInstance,
    field_functions<Fp>(),
    field_functions<Fe>(),
    field_functions<Fk>(),
    kSparseProducts,
    cyclotomic_functions<Cyclotomic<ThisArithmetic>>(),
    kWeightedProducts,
    kLaneFunctions,
};

}  // namespace internal
