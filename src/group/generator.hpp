// Multiples of a group's generator from the curve's tables, in constant time.
#pragma once

#include <cstdint>

#include "group/multiplication.hpp"
#include "group/points.hpp"

namespace libpairing::inline PAIRING_ISA {

// Block b of the table holds the small multiples of 2^(window rows b) G, so only `rows` windows need doublings.
template <class G>
PAIRING_NOINLINE void multiply_generator(uint64_t* out, const uint64_t* scalar) {
  using F = typename G::F;
  using Tables = typename G::Tables;
  using Lattice = typename Tables::Lattice;
  using Entry = Limbs<2 * kStoredWords<F>>;
  constexpr int kWindow = Tables::kTableWindow;
  constexpr int kWindows = divide_up(Lattice::kPartBits, kWindow);
  constexpr int kRows = divide_up(kWindows, Tables::kTableBlocks);

  Parts<Lattice> parts;
  parts.split(Limbs<G::Curve::R::kLimbs>::from(scalar));
  Accumulator<G> total;
  horner(total, Lattice::kDimension, kRows, kWindow, [&](Accumulator<G>& sum, int part, int row) {
    for (int block = 0; block * kRows + row < kWindows; block++) {
      const Digit digit = parts.digit(part, kWindow, block * kRows + row);
      Entry entry{};
      look_up<1 << (kWindow - 1)>(entry, reinterpret_cast<const Entry*>(Tables::kTable[block]), digit.size - 1);
      Point<F> multiple = G::projective(load<Affine<F>>(entry.limb));
      assign_if(Mask::is_zero(digit.size), multiple, G::identity());
      invert_if<G>(digit.negative, multiple);
      sum.combine(multiple);
    }
  });
  store(out, total.result());
}

}  // namespace libpairing::inline PAIRING_ISA
