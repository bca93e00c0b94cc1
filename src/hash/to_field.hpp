// hash_to_field and sgn0 of RFC 9380, on plain integers.
#pragma once

#include <array>
#include <cstdint>

#include "field/integers.hpp"
#include "hash/expand.hpp"

namespace libpairing::inline PAIRING_ISA {

// Section 5.2: Count integers modulo the curve's P or R.
template <class Curve, class Prime, int Count>
std::array<Limbs<Prime::kLimbs>, Count> hash_to_field(const Message& message) {
  uint8_t bytes[Count * Prime::kHashBytes];
  static_assert(sizeof bytes <= size_t{255} * (Curve::kHash == HashFunction::kSha256 ? 32 : 64));
  expand_message(Curve::kHash, bytes, sizeof bytes, message);
  std::array<Limbs<Prime::kLimbs>, Count> integers;
  for (int i = 0; i < Count; i++)
    integers[i] = Integers<Prime>::reduce(bytes + i * Prime::kHashBytes, Prime::kHashBytes);
  return integers;
}

// Section 4.1, for an element in its stored form: whether its first nonzero coefficient is odd.
template <class P>
Mask sgn0(const uint64_t* stored, int degree) {
  Mask odd;
  for (int i = degree - 1; i >= 0; i--) {
    const auto coefficient = Integers<P>::from_stored(Limbs<P::kLimbs>::from(stored + i * P::kLimbs));
    odd = Mask::from_bit(coefficient[0] & 1) | (is_zero(coefficient) & odd);
  }
  return odd;
}

}  // namespace libpairing::inline PAIRING_ISA
