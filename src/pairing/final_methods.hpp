// The five final exponentiations that Enge and Milan compare. N is the hard part of the exponent, Phi_k(p) / r, and N_i
// are its digits in base p. All exponents are public.
#pragma once

#include <pairing/pairing.h>

#include <cstddef>
#include <cstdint>
#include <iterator>

#include "pairing/final_exponentiation.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Arithmetic>
class FinalMethods {
  using Curve = typename Arithmetic::Curve;
  using Fk = typename Tower<Arithmetic>::Fk;
  using Group = Cyclotomic<Arithmetic>;

 public:
  static Value<Fk> quotient(Fraction<Fk>& fraction) {
    return fraction.g.empty ? fraction.f.result() : mul(fraction.f.result(), inverse(fraction.g.value));
  }

  static Value<Fk> exponentiate(Fraction<Fk>& fraction, pairing_final method) {
    Value<Fk> b = method == PAIRING_FINAL_NAIVE ? quotient(fraction) : easy_part(fraction);
    switch (method) {
      case PAIRING_FINAL_NAIVE:
        public_power<Units<Fk>, kWindow>(b, b, Curve::kFinalExponent, std::size(Curve::kFinalExponent));
        return b;
      case PAIRING_FINAL_HARD_NAIVE:
        public_power<Group, kWindow>(b, b, Curve::kHardExponent, std::size(Curve::kHardExponent));
        return b;
      case PAIRING_FINAL_AVANZI_MIHAILESCU:
        return avanzi_mihailescu(b);
      case PAIRING_FINAL_NOGAMI:
        return nogami(b);
      default:
        return run_program<Group, Curve::kScottHardPart>(b);
    }
  }

 private:
  static constexpr int kWindow = 6;
  static constexpr int kDigits = std::size(Curve::kHardDigits);
  static constexpr int kBits = Curve::P::kBits;

  static unsigned bits_of_digit(int i, int position, int count) {
    return i < kDigits ? bits_at(Curve::kHardDigits[i], Curve::P::kLimbs, position) & low_bits(count) : 0;
  }

  // With N_i = sum(n_ij 2^(j l)), b^N = prod_j (prod_i b^(n_ij p^i))^(2^(j l)). Both products are by Horner's rule.
  PAIRING_NOINLINE static Value<Fk> avanzi_mihailescu(const Value<Fk>& b) {
    Value<Fk> powers[(1 << kWindow) - 1];
    powers[0] = b;
    for (size_t n = 1; n < std::size(powers); n++) Group::combine(powers[n], powers[n - 1], b);
    Accumulator<Group> total;
    horner(total, kDigits, divide_up(kBits, kWindow), kWindow, [&](Accumulator<Group>& product, int i, int j) {
      const unsigned n = bits_of_digit(i, j * kWindow, kWindow);
      if (n != 0) product.combine(powers[n - 1]);
    });
    return total.result();
  }

  // The number of rows l with the fewest multiplications by the paper's count, among those whose products fit the
  // stack.
  static constexpr int kRows = [] {
    const auto cost = [](int rows) {
      return divide_up(kDigits, rows) * (kBits - (kBits >> rows)) + (rows << (rows - 1));
    };
    int best = 1;
    for (int rows = 2; rows <= 8; rows++) {
      const bool fits = (sizeof(Value<Fk>) * divide_up(kDigits, rows) << rows) <= 640 * size_t{1024};
      if (fits && cost(rows) < cost(best)) best = rows;
    }
    return best;
  }();

  // Nogami et al. write the digits as a matrix of bits, with l rows and c blocks of columns: row i has N_(i c + j) in
  // block j. Equal columns are multiplied together first, so that each pattern of bits meets the Frobenius map only
  // c - 1 times. Each power b^(2^t) is used as it is made, and none is kept.
  PAIRING_NOINLINE static Value<Fk> nogami(const Value<Fk>& base) {
    Value<Fk> b = base;
    constexpr int kBlocks = divide_up(kDigits, kRows);
    Accumulator<Group> columns[1 << kRows][kBlocks];
    for (int t = 0; t < kBits; t++) {
      if (t > 0) Group::twice(b, b, 1);
      for (int block = 0; block < kBlocks; block++) {
        unsigned pattern = 0;
        for (int row = 0; row < kRows; row++) pattern |= bits_of_digit(row * kBlocks + block, t, 1) << row;
        if (pattern != 0) columns[pattern][block].combine(b);
      }
    }
    for (auto& blocks : columns) {
      for (int block = kBlocks - 1; block > 0; block--) {
        blocks[block].endomorphism();
        blocks[block - 1].combine(blocks[block]);
      }
    }
    Accumulator<Group> total;
    for (int row = kRows - 1; row >= 0; row--) {
      total.endomorphism(kBlocks);
      for (int pattern = 1; pattern < 1 << kRows; pattern++) {
        if (((pattern >> row) & 1) != 0) total.combine(columns[pattern][0]);
      }
    }
    return total.result();
  }
};

}  // namespace libpairing::inline PAIRING_ISA
