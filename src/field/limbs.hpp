// Fixed-size integers as 64-bit limbs, least significant first. Everything here is constant time in the limbs.
#pragma once

#include <cstddef>
#include <cstdint>

#include "ct/mask.hpp"

namespace libpairing::inline PAIRING_ISA {

template <int N>
struct Limbs {
  uint64_t limb[N];

  PAIRING_INLINE constexpr uint64_t& operator[](int i) { return limb[i]; }
  PAIRING_INLINE constexpr const uint64_t& operator[](int i) const { return limb[i]; }

  // The first `count` words, padded with zeros.
  static constexpr Limbs from(const uint64_t* words, int count = N) {
    Limbs result{};
    for (int i = 0; i < count && i < N; i++) result[i] = words[i];
    return result;
  }
};

// Returns the low word of a b + c + carry, and leaves the high word in carry.
PAIRING_INLINE constexpr uint64_t multiply_add(uint64_t a, uint64_t b, uint64_t c, uint64_t& carry) {
  const uint128_t product = wholly_secret(static_cast<uint128_t>(a) * b);
  auto low = static_cast<uint64_t>(product);
  auto high = static_cast<uint64_t>(product >> 64);
  low += c;
  high += static_cast<uint64_t>(low < c);
  low += carry;
  carry = high + static_cast<uint64_t>(low < carry);
  return low;
}

// out = a + b; returns the carry. In this file out may be an input, except in a product.
template <int N>
PAIRING_INLINE constexpr uint64_t add_limbs(uint64_t* out, const uint64_t* a, const uint64_t* b) {
  uint64_t carry = 0;
  PAIRING_UNROLL
  for (int i = 0; i < N; i++) {
    const uint64_t partial = a[i] + b[i];
    const uint64_t sum = partial + carry;
    carry = static_cast<uint64_t>(partial < a[i]) | static_cast<uint64_t>(sum < partial);
    out[i] = sum;
  }
  return carry;
}

// out = a - b; returns the borrow.
template <int N>
PAIRING_INLINE constexpr uint64_t subtract_limbs(uint64_t* out, const uint64_t* a, const uint64_t* b) {
  uint64_t borrow = 0;
  PAIRING_UNROLL
  for (int i = 0; i < N; i++) {
    const uint64_t partial = a[i] - b[i];
    const uint64_t difference = partial - borrow;
    borrow = static_cast<uint64_t>(a[i] < b[i]) | static_cast<uint64_t>(partial < borrow);
    out[i] = difference;
  }
  return borrow;
}

// out += a * word, or out = a * word; returns the limb that does not fit.
template <int N, bool Accumulate = true>
PAIRING_INLINE constexpr uint64_t multiply_row(uint64_t* out, const uint64_t* a, uint64_t word) {
  uint64_t carry = 0;
  PAIRING_UNROLL
  for (int i = 0; i < N; i++) out[i] = multiply_add(a[i], word, Accumulate ? out[i] : 0, carry);
  return carry;
}

// out[0 .. N + M) = a * b.
template <int N, int M>
PAIRING_INLINE constexpr void multiply_limbs(uint64_t* __restrict out, const uint64_t* a, const uint64_t* b) {
  out[N] = multiply_row<N, false>(out, a, b[0]);
  if constexpr (N <= 8) {
    PAIRING_UNROLL
    for (int i = 1; i < M; i++) out[N + i] = multiply_row<N>(out + i, a, b[i]);
  } else {
    for (int i = 1; i < M; i++) out[N + i] = multiply_row<N>(out + i, a, b[i]);
  }
}

// The 64 bits from a public position on. Bits below position 0 are zero; bits above the last limb repeat `fill`.
PAIRING_INLINE constexpr uint64_t bits_at(const uint64_t* limbs, int count, int position, uint64_t fill = 0) {
  if (position < 0) return limbs[0] << -position;
  const int index = position / 64;
  const int shift = position % 64;
  const uint64_t low = index < count ? limbs[index] : fill;
  const uint64_t high = index + 1 < count ? limbs[index + 1] : fill;
  return shift == 0 ? low : (low >> shift) | (high << (64 - shift));
}

template <int N>
Mask is_zero(const Limbs<N>& a) {
  uint64_t any = 0;
  for (const uint64_t limb : a.limb) any |= limb;
  return Mask::is_zero(any);
}

template <int N>
Mask equal(const Limbs<N>& a, const Limbs<N>& b) {
  uint64_t difference = 0;
  for (int i = 0; i < N; i++) difference |= a[i] ^ b[i];
  return Mask::is_zero(difference);
}

template <int N>
Mask less(const Limbs<N>& a, const Limbs<N>& b) {
  Limbs<N> difference;
  return Mask::from_bit(subtract_limbs<N>(difference.limb, a.limb, b.limb));
}

// From at most 8 N big-endian bytes.
template <int N>
Limbs<N> from_big_endian(const uint8_t* bytes, size_t length) {
  Limbs<N> result{};
  for (size_t i = 0; i < length; i++) result.limb[i / 8] |= uint64_t{bytes[length - 1 - i]} << (8 * (i % 8));
  return result;
}

template <int N>
void to_big_endian(uint8_t* bytes, size_t length, const Limbs<N>& a) {
  for (size_t i = 0; i < length; i++) bytes[length - 1 - i] = static_cast<uint8_t>(a.limb[i / 8] >> (8 * (i % 8)));
}

}  // namespace libpairing::inline PAIRING_ISA
