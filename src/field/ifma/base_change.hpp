// The two changes of base that make up Montgomery's reduction in a residue number system, after Langowski, He and
// Devadas, "VROOM" (ePrint 2026/393).
//
// An element is held modulo the n primes of base A, with product M, in the first lanes, and modulo those of base B,
// with product N, in the last. One vector may hold lanes of both.
#pragma once

#include <cstdint>

#include "ct/mask.hpp"
#include "field/ifma/moduli.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Tables>
struct BaseChange {
  static constexpr int kCount = Tables::kCount;
  static constexpr int kVectors = divide_up(2 * kCount, kLanes);
  static constexpr int kBaseVectors = divide_up(kCount, kLanes);
  static constexpr int kFirstVectorOfB = kVectors - kBaseVectors;
  static constexpr int kFirstLaneOfB = kLanes * kVectors - kCount;
  // The most elements that go side by side: enough sums to hide the latency, and few enough to stay in registers.
  static constexpr int kGroup = kBaseVectors == 1 ? 6 : kBaseVectors == 2 ? 4 : 2;

  struct alignas(64) Element {
    Lanes vector[kVectors];
    [[nodiscard]] PAIRING_INLINE uint64_t lane(int i) const { return reinterpret_cast<const uint64_t*>(vector)[i]; }
  };

  // The lanes of base B are the digits d_j in x = sum(d_j N / b_j) - k N. Since |x| is far below N / 2, the count k is
  // sum(d_j / b_j) rounded, and every b_j is close enough to 2^50. The barrier keeps the sum on the integer units,
  // which are idle.
  PAIRING_INLINE static uint64_t overflow_count(const Element& x) {
    uint64_t total = uint64_t{1} << (kModulusBits - 1);
    PAIRING_UNROLL
    for (int j = 0; j < kCount; j++) total = opaque(total + x.lane(kFirstLaneOfB + j));
    return total >> kModulusBits;
  }

  // Base B of (t + q p) / M, in place. Base A of t already holds the digits of a q that makes the division exact.
  template <int Group>
  PAIRING_NOINLINE static void divide(Element* t) {
    change<Group, kFirstVectorOfB, 0>(t, Tables::kAToB, [&](LaneSum& sum, int g, int v) PAIRING_LAMBDA {
      sum.add_product(t[g].vector[v], vector_of(Tables::kOverM, v));
    });
  }

  // Base A from base B, exactly and in place.
  template <int Group>
  PAIRING_NOINLINE static void extend(Element* x) {
    change<Group, 0, kFirstLaneOfB>(x, Tables::kBToA, [&](LaneSum& sum, int g, int v) PAIRING_LAMBDA {
      sum.add_product(broadcast(overflow_count(x[g])), vector_of(Tables::kBToA[kCount], v));
    });
  }

 private:
  // Sets the vectors of one base to the other base's lanes times `matrix`, plus the term that `finish` adds.
  template <int Group, int FirstVector, int FirstLane, class Table, class Finish>
  PAIRING_INLINE static void change(Element* x, const Table& matrix, Finish&& finish) {
    constexpr int kSums = Group * kBaseVectors;
    constexpr bool kUnrolled = kBaseVectors == 1;
    constexpr int kChains = kUnrolled && kSums < 4 ? 2 : 1;
    LaneSum sums[kChains][kSums];
    for_each_constant<kChains * kSums>([&](int s) PAIRING_LAMBDA { sums[s / kSums][s % kSums] = LaneSum{}; });
    for_each_index<kCount, kUnrolled>([&](int i) PAIRING_LAMBDA {
      for_each_constant<kSums>([&](int s) PAIRING_LAMBDA {
        LaneSum& sum = sums[i % kChains][s];
        sum.add_product(broadcast(x[s / kBaseVectors].lane(FirstLane + i)),
                        vector_of(matrix[i], FirstVector + s % kBaseVectors));
        sum.pin_halves();
      });
    });
    for_each_constant<kSums>([&](int s) PAIRING_LAMBDA {
      finish(sums[0][s], s / kBaseVectors, FirstVector + s % kBaseVectors);
      if constexpr (kChains == 2) sums[0][s] = {sums[0][s].low + sums[1][s].low, sums[0][s].high + sums[1][s].high};
    });
    for_each_constant<kSums>([&](int s) PAIRING_LAMBDA {
      const int v = FirstVector + s % kBaseVectors;
      Lanes& target = x[s / kBaseVectors].vector[v];
      const Lanes settled = Moduli<Tables>::settle(sums[0][s], v);
      // When base A is written, a vector that both bases share keeps its lanes of B.
      const bool shared = FirstLane != 0 && v >= kFirstVectorOfB;
      const Lanes in_b = Lanes(SignedLanes{0, 1, 2, 3, 4, 5, 6, 7} >= kFirstLaneOfB % kLanes);
      target = shared ? (target & in_b) | (settled & ~in_b) : settled;
    });
  }
};

}  // namespace libpairing::inline PAIRING_ISA
