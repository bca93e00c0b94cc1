// Arithmetic within the lanes of a residue number system. Each modulus is 2^50 - gap, with gap < 2^16.
//
// A lane is "folded" when it is below 2^50 + 2^30. Elements are always folded.
#pragma once

#include <cstdint>

#include "field/ifma/lanes.hpp"

namespace libpairing::inline PAIRING_ISA {

inline constexpr int kModulusBits = 50;

// The low half of a LaneSum stays within 63 bits for fewer terms than this.
inline constexpr int kMostTerms = 1 << 11;

// Tables is a curve's Residues. In each function, v says which vector of the moduli the lanes belong to.
template <class Tables>
struct Moduli {
  PAIRING_INLINE static Lanes fold(const Lanes& x, int v) {
    return add_low(x & ((uint64_t{1} << kModulusBits) - 1), x >> kModulusBits, vector_of(Tables::kGaps, v));
  }

  // The sum of Factor * x for folded x. It is folded, unless it is at most Room moduli in size as it stands.
  template <int Room, int... Factor, class... Inputs>
  PAIRING_INLINE static Lanes linear(int v, const Inputs&... x) {
    constexpr int kNegative = ((Factor < 0 ? -Factor : 0) + ...);
    constexpr int kBias = kNegative == 0 ? 0 : kNegative + 1;
    constexpr int kSize = ((Factor > 0 ? Factor : 0) + ...) + kBias;
    static_assert(kSize < 1 << 13, "a lane would overflow");
    Lanes total = ((x * static_cast<uint64_t>(Factor)) + ...);
    if constexpr (kBias > 0) total += vector_of(kMultiples<kBias>.lanes, v);
    return kSize <= Room ? total : fold(total, v);
  }

  // sum / 2^52, folded: Montgomery's reduction in each lane. Each term of the sum is a folded lane times at most three
  // moduli, so its high half is within 3/4 of a modulus, and the bias outweighs all that is negative.
  PAIRING_INLINE static Lanes settle(const LaneSum& sum, int v) {
    const Lanes quotient = add_low(Lanes{}, sum.low, vector_of(Tables::kInverses, v));
    const Lanes total = sum.high + Lanes(SignedLanes(sum.low) >> 52) + vector_of(kMultiples<kMostTerms>.lanes, v);
    return fold(total - add_high(Lanes{}, quotient, vector_of(Tables::kModuli, v)), v);
  }

 private:
  struct alignas(64) Row {
    uint64_t lanes[sizeof Tables::kModuli / sizeof(uint64_t)];
  };

  template <int Factor>
  static constexpr Row kMultiples = [] {
    Row row{};
    for (int i = 0; const uint64_t modulus : Tables::kModuli) row.lanes[i++] = Factor * modulus;
    return row;
  }();
};

}  // namespace libpairing::inline PAIRING_ISA
