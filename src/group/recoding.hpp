// Scalars as short parts and signed digits, in constant time.
#pragma once

#include <cstdint>

#include "field/limbs.hpp"

namespace libpairing::inline PAIRING_ISA {

struct Digit {
  uint64_t size;
  Mask negative;
};

// Booth's digit `index` in base 2^window of an integer whose bits above the limbs repeat `fill`. Its size is at most
// 2^(window - 1), and it depends on no other digit.
PAIRING_INLINE Digit signed_digit(const uint64_t* limbs, int count, uint64_t fill, int window, int index) {
  const uint64_t bits = bits_at(limbs, count, window * index - 1, fill) & ((uint64_t{2} << window) - 1);
  const Mask negative = Mask::from_bit(bits >> window);
  const uint64_t rounded = (bits + 1) >> 1;
  return {negative.select((uint64_t{1} << window) - rounded, rounded), negative};
}

// A scalar n as parts n_j with sum(n_j lambda^j) = n mod r, where lambda is the eigenvalue of the endomorphism: Babai's
// rounding, after Gallant, Lambert and Vanstone, and Galbraith and Scott. The curve program proves that each part fits
// kPartBits, so the arithmetic can be modulo the length of a part.
template <class Lattice>
struct Parts {
  static constexpr int kLimbs = Lattice::kPartLimbs;
  Limbs<kLimbs> part[Lattice::kDimension];  // in two's complement

  template <int N>
  PAIRING_NOINLINE void split(const Limbs<N>& scalar) {
    static_assert(kLimbs <= N && sizeof Lattice::kRounding[0] == sizeof(Limbs<N + 1>));
    for (auto& entry : part) entry = {};
    part[0] = Limbs<kLimbs>::from(scalar.limb);
    for (int i = 0; i < Lattice::kDimension; i++) {
      Limbs<2 * N + 1> exact;
      multiply_limbs<N + 1, N>(exact.limb, Lattice::kRounding[i], scalar.limb);
      Limbs<kLimbs> rounded{exact[N] >> 63};
      add_limbs<kLimbs>(rounded.limb, rounded.limb, exact.limb + N + 1);
      for (int j = 0; j < Lattice::kDimension; j++) {
        Limbs<2 * kLimbs> product;
        multiply_limbs<kLimbs, kLimbs>(product.limb, rounded.limb, Lattice::kBasis[i][j]);
        subtract_limbs<kLimbs>(part[j].limb, part[j].limb, product.limb);
      }
    }
  }

  [[nodiscard]] Digit digit(int j, int window, int index) const {
    return signed_digit(part[j].limb, kLimbs, Mask::from_bit(part[j][kLimbs - 1] >> 63).bits(), window, index);
  }
};

}  // namespace libpairing::inline PAIRING_ISA
