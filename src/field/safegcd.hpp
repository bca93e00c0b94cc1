// Division modulo a prime in constant time, by the divsteps of Bernstein and Yang, "Fast constant-time gcd computation
// and modular inversion" (ePrint 2019/266), in the variant that starts from delta = 1/2.
#pragma once

#include <cstdint>

#include "field/limbs.hpp"
#include "field/portable/kernels.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Prime>
class Safegcd {
  static constexpr int kN = Prime::kLimbs;

 public:
  // numerator / x mod p, or 0 if x is 0. Both are below p.
  PAIRING_NOINLINE static Limbs<kN> divide(const Limbs<kN>& numerator, const Limbs<kN>& x) {
    // Throughout, d x = f numerator and e x = g numerator mod p. At the end g is 0, and f is 1 or -1.
    Signed f = kPrime;
    Signed g = split(x.limb);
    Signed d{};
    Signed e = split(numerator.limb);
    uint64_t zeta = ~uint64_t{0};
    for (int round = 0; round < kRounds; round++) {
      const Transition step = divsteps(zeta, f.digit[0], g.digit[0]);
      apply<false>(f, g, step);
      apply<true>(d, e, step);
    }
    Limbs<kN + 1> quotient = join(d);
    Limbs<kN + 1> negated{};
    subtract_limbs<kN + 1>(negated.limb, negated.limb, quotient.limb);
    assign_if(Mask::from_bit(static_cast<uint64_t>(f.digit[kDigits - 1]) >> 63), quotient, negated);
    Limbs<kN> result;
    PortableKernels<Prime>::normalize(result, quotient);
    return result;
  }

 private:
  static constexpr int kDigitBits = 62;
  static constexpr uint64_t kDigitMask = (uint64_t{1} << kDigitBits) - 1;
  // The bound on the divsteps is from Bernstein's and Wuille's convex-hull analysis.
  static constexpr int kRounds = divide_up((45907 * Prime::kBits + 26313) / 19929, kDigitBits);
  // Each round adds at most p to the sizes of d and e.
  static_assert(kRounds < 128);
  static constexpr int kDigits = divide_up(Prime::kBits + 8, kDigitBits);

  // All digits but the last are in [0, 2^62).
  struct Signed {
    int64_t digit[kDigits];
  };

  // 2^62 (f', g') = (u f + v g, q f + r g), where |u| + |v| and |q| + |r| are at most 2^62.
  struct Transition {
    int64_t u, v, q, r;
  };

  static constexpr Signed split(const uint64_t* limbs) {
    Signed result{};
    for (int i = 0; i < kDigits; i++) result.digit[i] = bits_at(limbs, kN, kDigitBits * i) & kDigitMask;
    return result;
  }
  static constexpr Signed kPrime = split(Prime::kModulus);

  static Limbs<kN + 1> join(const Signed& a) {
    Limbs<kN + 1> result;
    int128_t pending = 0;
    for (int limb = 0, digit = 0, bits = 0; limb <= kN; limb++, bits -= 64) {
      for (; bits < 64 && digit < kDigits; digit++, bits += kDigitBits) {
        pending += static_cast<int128_t>(static_cast<uint128_t>(a.digit[digit]) << bits);
      }
      result[limb] = static_cast<uint64_t>(pending);
      pending >>= 64;
    }
    return result;
  }

  // 62 divsteps on the lowest digits. zeta is -(delta + 1/2). Each half keeps a row of its matrix in one word.
  PAIRING_INLINE static Transition divsteps(uint64_t& zeta, uint64_t f, uint64_t g) {
    const Transition a = half_of_divsteps(zeta, f, g);
    const Transition b = half_of_divsteps(zeta, f, g);
    return {b.u * a.u + b.v * a.q, b.u * a.v + b.v * a.r, b.q * a.u + b.r * a.q, b.q * a.v + b.r * a.r};
  }

  PAIRING_INLINE static Transition half_of_divsteps(uint64_t& zeta, uint64_t& f, uint64_t& g) {
    uint64_t f_row = 1;
    uint64_t g_row = uint64_t{1} << 32;
    _Pragma("GCC unroll 2") for (int i = 0; i < kDigitBits / 2; i++) {
      const uint64_t positive = opaque(static_cast<int64_t>(zeta) >> 63);
      const uint64_t odd = Mask::from_bit(g & 1).bits();
      const uint64_t swap = positive & odd;
      g += ((f ^ positive) - positive) & odd;
      g_row += ((f_row ^ positive) - positive) & odd;
      zeta = (zeta ^ swap) - 1;
      f += g & swap;
      f_row = (f_row + (g_row & swap)) << 1;
      g >>= 1;
    }
    // Every entry is in (-2^31, 2^31].
    constexpr int64_t kOffset = (int64_t{1} << 31) - 1;
    constexpr uint64_t kOffsets = kOffset + (static_cast<uint64_t>(kOffset) << 32);
    const auto entry = [](uint64_t row, int shift) {
      return static_cast<uint32_t>((row + kOffsets) >> shift) - kOffset;
    };
    return {entry(f_row, 0), entry(f_row, 32), entry(g_row, 0), entry(g_row, 32)};
  }

  // (a, b) = step (a, b) / 2^62: exactly, or modulo p by first adding the multiple of p that clears the low digit.
  template <bool Modular>
  PAIRING_INLINE static void apply(Signed& a, Signed& b, const Transition& step) {
    int128_t next_a = 0;
    int128_t next_b = 0;
    int64_t multiple_a = 0;
    int64_t multiple_b = 0;
    for_each_index<kDigits, (kDigits <= 9)>([&](int i) PAIRING_LAMBDA {
      next_a += int128_t{step.u} * a.digit[i] + int128_t{step.v} * b.digit[i];
      next_b += int128_t{step.q} * a.digit[i] + int128_t{step.r} * b.digit[i];
      if constexpr (Modular) {
        if (i == 0) {
          multiple_a = opaque((static_cast<uint64_t>(next_a) * Prime::kInverse) & kDigitMask);
          multiple_b = opaque((static_cast<uint64_t>(next_b) * Prime::kInverse) & kDigitMask);
        }
        next_a += int128_t{multiple_a} * kPrime.digit[i];
        next_b += int128_t{multiple_b} * kPrime.digit[i];
      }
      if (i > 0) {
        a.digit[i - 1] = static_cast<uint64_t>(next_a) & kDigitMask;
        b.digit[i - 1] = static_cast<uint64_t>(next_b) & kDigitMask;
      }
      next_a >>= kDigitBits;
      next_b >>= kDigitBits;
    });
    a.digit[kDigits - 1] = static_cast<int64_t>(next_a);
    b.digit[kDigits - 1] = static_cast<int64_t>(next_b);
  }
};

}  // namespace libpairing::inline PAIRING_ISA
