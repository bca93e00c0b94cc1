// A secret condition, and the ways to act on one without a branch.
#pragma once

#include <cstdint>
#include <cstring>

#include "ct/compiler.hpp"
#include "ct/poison.hpp"

namespace libpairing::inline PAIRING_ISA {

// Hides a value from the optimiser, which could otherwise see that a mask has two values and branch on it.
PAIRING_INLINE uint64_t opaque(uint64_t value) {
#if defined(PAIRING_POISON_MSAN)
  const volatile uint64_t hidden = wholly_secret(value);  // MemorySanitizer cannot follow a value through assembly
  return hidden;
#else
  __asm__("" : "+r"(value));
  return value;
#endif
}

// All ones or all zeros. It does not convert to bool: `declassify` is the only way to branch on it.
class Mask {
 public:
  Mask() = default;  // false
  PAIRING_INLINE static Mask from_bit(uint64_t bit) { return Mask(opaque(0 - bit)); }
  PAIRING_INLINE static Mask is_zero(uint64_t word) { return from_bit((~word & (word - 1)) >> 63); }
  PAIRING_INLINE static Mask equal(uint64_t a, uint64_t b) { return is_zero(a ^ b); }

  PAIRING_INLINE Mask operator~() const { return Mask(~bits_); }
  PAIRING_INLINE Mask operator&(Mask other) const { return Mask(bits_ & other.bits_); }
  PAIRING_INLINE Mask operator|(Mask other) const { return Mask(bits_ | other.bits_); }
  PAIRING_INLINE Mask operator^(Mask other) const { return Mask(bits_ ^ other.bits_); }

  [[nodiscard]] PAIRING_INLINE uint64_t bits() const { return bits_; }
  [[nodiscard]] PAIRING_INLINE int bit() const { return static_cast<int>(bits_ & 1); }
  [[nodiscard]] PAIRING_INLINE uint64_t select(uint64_t yes, uint64_t no) const { return no ^ (bits_ & (yes ^ no)); }

  // Makes the condition public. The argument is for the reader: it says why that is safe.
  [[nodiscard]] bool declassify(const char* /*reason*/) const {
    uint64_t bits = bits_;
    mark_public(&bits, sizeof bits);
    return bits != 0;
  }

 private:
  explicit Mask(uint64_t bits) : bits_(bits) {}
  uint64_t bits_ = 0;
};

using TwoWords = uint64_t __attribute__((vector_size(16)));
using EightWords = uint64_t __attribute__((vector_size(64)));

// The widest piece in which an object can be moved.
template <class T>
using PieceOf =
    std::conditional_t<alignof(T) >= 64, EightWords, std::conditional_t<sizeof(T) % 16 == 0, TwoWords, uint64_t>>;

// target = source if the condition holds. Both are read, and target is written, either way.
template <class T>
PAIRING_INLINE void assign_if(Mask condition, T& target, const T& source) {
  static_assert(sizeof(T) % 8 == 0 && std::is_trivially_copyable_v<T>);
  using Piece = PieceOf<T>;
  constexpr int kPieces = sizeof(T) / sizeof(Piece);
  for_each_index<kPieces, (kPieces <= 6)>([&](int i) PAIRING_LAMBDA {
    char* const to = reinterpret_cast<char*>(&target) + i * sizeof(Piece);
    Piece kept;
    Piece offered;
    std::memcpy(&kept, to, sizeof kept);
    std::memcpy(&offered, reinterpret_cast<const char*>(&source) + i * sizeof(Piece), sizeof offered);
    kept ^= (kept ^ offered) & condition.bits();
    std::memcpy(to, &kept, sizeof kept);
  });
}

// target = table[index], reading every entry. An index outside the table leaves target as it is.
template <int Size, class T>
PAIRING_INLINE void look_up(T& target, const T* table, uint64_t index) {
  Mask chosen[Size];
  for (int i = 0; i < Size; i++) chosen[i] = Mask::equal(index, i);
  // A slice of the result stays in registers while that slice of every entry goes by.
  using Piece = PieceOf<T>;
  constexpr int kPieces = sizeof(T) / sizeof(Piece);
  constexpr int kWidth = kPieces % 6 == 0 ? 6 : kPieces % 4 == 0 ? 4 : kPieces % 3 == 0 ? 3 : 1;
  for (size_t offset = 0; offset < sizeof(T); offset += kWidth * sizeof(Piece)) {
    Piece slice[kWidth];
    std::memcpy(slice, reinterpret_cast<const char*>(&target) + offset, sizeof slice);
    for_each_index<Size, false>([&](int entry) PAIRING_LAMBDA {
      for_each_constant<kWidth>([&](int i) PAIRING_LAMBDA {
        Piece offered;
        std::memcpy(&offered, reinterpret_cast<const char*>(table + entry) + offset + i * sizeof(Piece),
                    sizeof offered);
        slice[i] ^= (slice[i] ^ offered) & chosen[entry].bits();
      });
    });
    std::memcpy(reinterpret_cast<char*>(&target) + offset, slice, sizeof slice);
  }
}

}  // namespace libpairing::inline PAIRING_ISA
