// Reductions under the largest bounds that a back end accepts.
#pragma once

#include <algorithm>
#include <cstring>

#include "extension/product.hpp"
#include "internal/subjects/instance.hpp"

namespace internal {
namespace {

#if defined(PAIRING_ARITHMETIC_IFMA)

using LaneTables = ThisCurve::Residues;

template <class F, Bound B = kReduced>
Value<F, B> from_lanes(In lanes) {
  Value<F, B> value;
  std::memcpy(&value, lanes, sizeof value);
  return value;
}

template <class T>
void to_lanes(Out lanes, const T& value) {
  std::memcpy(lanes, &value, sizeof value);
}

void longest_sums(Out out, In a, In b) {
  constexpr Bound kBound = bound(1, kMostTerms - 1, true);
  Unreduced<Fp, kBound> sum{};
  for (int i = 0; i < terms_of(kBound); i++) {
    ThisArithmetic::add_product(sum.c[0], from_lanes<Fp>(a).c[0], from_lanes<Fp>(b).c[0]);
  }
  ElementOf<Fp> settled[2];
  begin_reduction(settled, sum);
  begin_reduction(settled + 1, -sum);
  to_lanes(out, settled);
}

inline constexpr int kMultiples[] = {(1 << 13) - 1, 2 - (1 << 13)};

inline constexpr std::span<const WeightedProduct> kWeightedProducts;
inline constexpr LaneFunctions kLaneFunctions = {
    LaneTables::kCount,
    sizeof(Value<Fp>) / sizeof(uint64_t),
    kMostTerms,
    LaneTables::kMaxWeight,
    LaneTables::kModuli,
    LaneTables::kConstants[0],
    [](Out out, In a) { store(out, from_lanes<Fp>(a)); },
    [](Out out, In a, In b) { to_lanes(out, mul(from_lanes<Fk>(a), from_lanes<Fk>(b))); },
    [](Out out, In a, In b) {
      to_lanes(out, reduce(from_lanes<Fp, bound(LaneTables::kMaxWeight)>(a) * from_lanes<Fp>(b)));
    },
    longest_sums,
    kMultiples,
    [](Out out, In a) {
      const Value<Fp> x = from_lanes<Fp>(a);
      const ElementOf<Fp> multiples[] = {linear<kMultiples[0]>(x).c[0], linear<kMultiples[1]>(x).c[0]};
      to_lanes(out, multiples);
    },
};

#else

template <int Factor, int Addends = 0>
constexpr WeightedProduct weighted() {
  return {Factor, Addends, [](Out out, In a, In b) {
            const auto x = load<Value<Fp> >(a);
            if constexpr (Addends == 0) {
              store(out, reduce(linear<Factor>(x * load<Value<Fp> >(b))));
            } else {
              store(out, reduce(linear_with_value<Factor, Addends>(x * load<Value<Fp> >(b), x)));
            }
          }};
}

// The weights around the last that takes the short reduction, and the largest of all.
inline constexpr int kShort = 1 << std::min(ThisArithmetic::kSpareBits, kRangeBits - 3);
inline constexpr int kHeaviest = (1 << kRangeBits) - 2;
inline constexpr WeightedProduct kWeightedProducts[] = {
    weighted<kShort>(),
    weighted<kShort + 1>(),
    weighted<2 * kShort>(),
    weighted<4 * kShort>(),
    weighted<-1>(),
    weighted<1, 1>(),
    weighted<1, -1>(),
    weighted<kHeaviest>(),
    weighted<-kHeaviest>(),
    weighted<kHeaviest - 2, 2>(),
    weighted<2 - kHeaviest, -2>(),
};
inline constexpr LaneFunctions kLaneFunctions = {};

#endif

}  // namespace
}  // namespace internal
