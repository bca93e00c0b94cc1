// Field elements between their stored form and bytes, in constant time.
#pragma once

#include <cstddef>
#include <cstdint>

#include "field/integers.hpp"

namespace libpairing::inline PAIRING_ISA {

// The order of the coefficients in bytes.
enum class Order : uint8_t { kLowestFirst, kHighestFirst };

// Elements of Fp, of Fe, or of an extension of Fe of degree Blocks, which are stored one coefficient over Fe after
// another but written in the order of the powers of X. Degree is that of one block over Fp.
template <class Curve, int Degree, int Blocks = 1>
struct ElementFormat {
  using P = typename Curve::P;
  using Fp = Integers<P>;
  static constexpr int kCoefficients = Degree * Blocks;
  static constexpr size_t kBytes = kCoefficients * Fp::kBytes;
  static constexpr int kWords = kCoefficients * P::kLimbs;

  static void write(uint8_t* bytes, const uint64_t* words, Order order = Order::kLowestFirst) {
    for (int i = 0; i < kCoefficients; i++) {
      to_big_endian(bytes + offset_of(i, order), Fp::kBytes, Fp::from_stored(Fp::Integer::from(words + i * P::kLimbs)));
    }
  }

  // Returns whether every coefficient is below p.
  static Mask read(uint64_t* words, const uint8_t* bytes, Order order = Order::kLowestFirst) {
    Mask canonical = ~Mask();
    for (int i = 0; i < kCoefficients; i++) {
      const auto coefficient = from_big_endian<P::kLimbs>(bytes + offset_of(i, order), Fp::kBytes);
      canonical = canonical & Fp::is_canonical(coefficient);
      reinterpret_cast<typename Fp::Integer*>(words)[i] = Fp::to_stored(coefficient);
    }
    return canonical;
  }

  static void negate(uint64_t* words) {
    auto* coefficients = reinterpret_cast<typename Fp::Integer*>(words);
    for (int i = 0; i < kCoefficients; i++) coefficients[i] = Fp::negate(coefficients[i]);
  }

  // Whether the element is larger than its negative, comparing the highest nonzero coefficients as integers.
  static Mask is_larger_half(const uint64_t* words) {
    Mask larger;
    for (int i = 0; i < kCoefficients; i++) {
      const auto coefficient = Fp::from_stored(Fp::Integer::from(words + i * P::kLimbs));
      larger = less(Fp::negate(coefficient), coefficient) | (is_zero(coefficient) & larger);
    }
    return larger;
  }

 private:
  struct Positions {
    uint8_t of[kCoefficients];
  };
  static constexpr Positions kPositions = [] {
    constexpr int kWidth = Curve::kOverFp2 && Degree > 1 ? 2 : 1;
    Positions positions{};
    for (int i = 0; i < kCoefficients; i++) {
      positions.of[i] = (i % Degree / kWidth * Blocks + i / Degree) * kWidth + i % kWidth;
    }
    return positions;
  }();

  static size_t offset_of(int i, Order order) {
    return Fp::kBytes * (order == Order::kLowestFirst ? kPositions.of[i] : kCoefficients - 1 - kPositions.of[i]);
  }
};

}  // namespace libpairing::inline PAIRING_ISA
