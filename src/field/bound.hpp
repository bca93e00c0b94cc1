// How large a lazily reduced value may be. Bounds are template arguments, so the compiler checks every formula.
#pragma once

#include <algorithm>
#include <cstdint>

#include "ct/compiler.hpp"

namespace libpairing::inline PAIRING_ISA {

// Three facts in one integer, because GCC 12 fails on structures as the arguments of alias templates.
//   weight: an element is at most this many reduced elements in size, and a sum this many products of two of them.
//   terms:  the 52-bit halves of products that one lane of a sum has gathered.
//   loose:  the sum may be negative, or holds elements besides products.
enum class Bound : int64_t {};

// A count that is too large for its bits stays at their limit, which no back end accepts.
constexpr Bound bound(int64_t weight, int64_t terms = 0, bool loose = false) {
  return Bound{std::min(weight, int64_t{1} << 42) << 16 | std::min(terms, int64_t{1} << 14) << 1 | (loose ? 1 : 0)};
}
constexpr int64_t weight_of(Bound b) { return static_cast<int64_t>(b) >> 16; }
constexpr int64_t terms_of(Bound b) { return (static_cast<int64_t>(b) & 0xffff) >> 1; }
constexpr bool is_loose(Bound b) { return (static_cast<int64_t>(b) & 1) != 0; }

constexpr Bound operator+(Bound a, Bound b) {
  return bound(weight_of(a) + weight_of(b), terms_of(a) + terms_of(b), is_loose(a) || is_loose(b));
}
constexpr Bound operator*(int64_t factor, Bound a) {
  return bound(magnitude(factor) * weight_of(a), magnitude(factor) * terms_of(a), is_loose(a) || factor < 0);
}

// The bound of an element that a reduction gave.
inline constexpr Bound kReduced = bound(1);

}  // namespace libpairing::inline PAIRING_ISA
