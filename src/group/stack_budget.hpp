// How much stack an operation may give to its tables or its batch, within the limits that pairing.h promises.
#pragma once

#include <algorithm>
#include <cstddef>

#include "ct/compiler.hpp"

namespace libpairing::inline PAIRING_ISA {

// The curves with the smallest GT have 120 KiB in all, and the others 480 KiB.
template <class Curve>
inline constexpr size_t kStackBudget = (Curve::kEmbeddingDegree * Curve::P::kLimbs <= 72 ? 56 : 200) * size_t{1024};

// How many items of a size go in one batch. Beyond 32, sharing work among more of them saves nothing that shows.
template <class Curve>
constexpr size_t batch_size(size_t item_bytes) {
  return std::clamp<size_t>(kStackBudget<Curve> / item_bytes, 1, 32);
}

}  // namespace libpairing::inline PAIRING_ISA
