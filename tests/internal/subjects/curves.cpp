// What no back end changes, for every curve: its constants, its scalars and their splitting.
#include "field/integers.hpp"
#include "group/recoding.hpp"
#include "internal/subjects/subjects.hpp"
#include "internal_curves.inc"

namespace internal {
namespace {

using namespace libpairing;

template <class Prime>
constexpr IntegersSubject integers_of() {
  using Z = Integers<Prime>;
  using Integer = typename Z::Integer;
#define PAIRING_UNARY(name) [](Out out, In a) { *reinterpret_cast<Integer*>(out) = Z::name(Integer::from(a)); }
#define PAIRING_BINARY(name) \
  [](Out out, In a, In b) { *reinterpret_cast<Integer*>(out) = Z::name(Integer::from(a), Integer::from(b)); }
  return {
      PAIRING_UNARY(to_stored),
      PAIRING_UNARY(from_stored),
      PAIRING_UNARY(negate),
      PAIRING_UNARY(invert),
      PAIRING_BINARY(add),
      PAIRING_BINARY(subtract),
      PAIRING_BINARY(multiply),
      [](In a) { return Z::is_canonical(Integer::from(a)).bit() == 1; },
      [](Out out, const uint8_t* bytes, size_t length) { *reinterpret_cast<Integer*>(out) = Z::reduce(bytes, length); },
  };
}

template <class Lattice, class Scalar>
constexpr LatticeSubject lattice_of() {
  return {Lattice::kDimension,
          Lattice::kPartBits,
          Lattice::kPartLimbs,
          Lattice::kBasis[0][0],
          Lattice::kRounding[0],
          [](Out parts, In scalar) { reinterpret_cast<Parts<Lattice>*>(parts)->split(Scalar::from(scalar)); },
          [](In parts, int part, int window, int index) {
            const Digit digit = reinterpret_cast<const Parts<Lattice>*>(parts)->digit(part, window, index);
            return static_cast<int64_t>(digit.negative.select(0 - digit.size, digit.size));
          }};
}

template <class Curve>
constexpr CurveSubject curve_of(const char* name) {
  using Scalar = Limbs<Curve::R::kLimbs>;
  return {name,
          Curve::P::kModulus,
          Curve::R::kModulus,
          Curve::kEmbeddingDegree,
          Curve::kTwistDegree,
          Curve::kTwistSign,
          {Curve::G1::kGenerator[0], Curve::G2::kGenerator[0]},
          {lattice_of<typename Curve::G1::Lattice, Scalar>(), lattice_of<typename Curve::G2::Lattice, Scalar>()},
          integers_of<typename Curve::R>()};
}

#define PAIRING_LIST_CURVE(name) curve_of<curves::name>(#name),
constexpr CurveSubject kCurves[] = {PAIRING_FOR_EACH_CURVE(PAIRING_LIST_CURVE)};

}  // namespace

std::span<const CurveSubject> curve_subjects() { return kCurves; }

}  // namespace internal
