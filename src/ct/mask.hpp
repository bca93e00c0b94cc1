// A secret condition, and the ways to act on one without a branch.
#pragma once

#include <cstdint>

#include "ct/compiler.hpp"
#include "ct/poison.hpp"

namespace libpairing::inline PAIRING_ISA {

// Hides a value from the optimiser, which could otherwise see that a mask has two values and branch on it.
PAIRING_INLINE uint64_t opaque(uint64_t value) {
#if defined(PAIRING_POISON_MSAN)
  const volatile uint64_t hidden = value;  // MemorySanitizer cannot follow a value through assembly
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

// The widest piece in which an object can be moved.
template <class T>
struct Piece {
  static constexpr int kBytes = alignof(T) >= 64 ? 64 : sizeof(T) % 16 == 0 ? 16 : 8;
  // NOLINTNEXTLINE(modernize-use-using): GCC drops a dependent vector size from an alias
  typedef uint64_t Type __attribute__((vector_size(kBytes), aligned(8), may_alias));
};

// target = source if the condition holds. Both are read, and target is written, either way.
template <class T>
PAIRING_INLINE void assign_if(Mask condition, T& target, const T& source) {
  static_assert(sizeof(T) % 8 == 0 && std::is_trivially_copyable_v<T>);
  constexpr int kPieces = sizeof(T) / Piece<T>::kBytes;
  auto* to = reinterpret_cast<typename Piece<T>::Type*>(&target);
  const auto* from = reinterpret_cast<const typename Piece<T>::Type*>(&source);
  for_each_index<kPieces, (kPieces <= 18)>([&](int i) PAIRING_LAMBDA { to[i] ^= (to[i] ^ from[i]) & condition.bits(); });
}

// target = table[index], reading every entry. An index outside the table leaves target as it is.
template <class T>
PAIRING_INLINE void look_up(T& target, const T* table, int size, uint64_t index) {
  T found = target;
  for (int i = 0; i < size; i++) assign_if(Mask::equal(index, static_cast<uint64_t>(i)), found, table[i]);
  target = found;
}

}  // namespace libpairing::inline PAIRING_ISA
