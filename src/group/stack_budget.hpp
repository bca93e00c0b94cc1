// How much stack an operation may give to its tables or its batch, within the limits that pairing.h promises.
#pragma once

#include <algorithm>
#include <cstddef>

#include "extension/value.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Curve>
inline constexpr size_t kStackLimit = (Curve::kEmbeddingDegree * Curve::P::kLimbs <= 72 ? 120 : 480) * size_t{1024};

// More stack than a long operation in a group takes beside its tables: its running values, and the sums within one
// group operation. An element of GT is one field element, and a point is three. Karatsuba's sums on limbs take more
// elements than the lanes do. `./dev ct` checks these numbers against the machine code.
template <class Group, class F = typename Group::Element::Field>
inline constexpr size_t kWorkingStack = [] {
  constexpr bool kPoints = requires(typename Group::Element p) { p.z; };
  return F::Arithmetic::kVector ? 4096 + sizeof(Value<F>) * (kPoints ? 62 : 24)
                                : 6144 + sizeof(Value<F>) * (kPoints ? 96 : 32);
}();

// What is left for tables. Larger ones would cost more to read and to wipe than they save.
template <class Group>
inline constexpr size_t kStackBudget = std::min(kStackLimit<typename Group::Curve> / 2,
                                                kStackLimit<typename Group::Curve> - kWorkingStack<Group> - 12288);

// How many items of a size go in one batch. Beyond 32, sharing work among more of them saves nothing that shows.
template <class Group>
constexpr size_t batch_size(size_t item_bytes) {
  return std::clamp<size_t>(kStackBudget<Group> / item_bytes, 1, 32);
}

}  // namespace libpairing::inline PAIRING_ISA
