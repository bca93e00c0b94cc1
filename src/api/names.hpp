// The names of the curve that this translation unit is compiled for.
#pragma once

#include PAIRING_CURVE_HEADER
#include PAIRING_CURVE_TABLES

#include <cstring>

#include "api/operations.hpp"
#include "field/limbs.hpp"

// C_(pair) is pairing_e24_pair, and so on.
#define C_(name) PAIRING_PASTE(pairing_, PAIRING_CURVE, _##name)
#define PAIRING_PASTE(a, b, c) PAIRING_PASTE_EXPANDED(a, b, c)
#define PAIRING_PASTE_EXPANDED(a, b, c) a##b##c

namespace libpairing {
namespace {

using Curve = curves::PAIRING_CURVE;
using tables::PAIRING_CURVE::operations;

// The words of a value of the API, or of an array of them, which may be null.
template <class T>
In words_of(const T* value) {
  return reinterpret_cast<In>(value);
}

// A value of the API as limbs.
template <class T>
auto& limbs_of(T* value) {
  using Words = Limbs<sizeof(T) / sizeof(uint64_t)>;
  return *reinterpret_cast<std::conditional_t<std::is_const_v<T>, const Words, Words>*>(value);
}

// Sets `count` words to the stored 1 of a field.
inline void set_to_one(Out words, size_t count) {
  std::memset(words, 0, count * sizeof(uint64_t));
  std::memcpy(words, Curve::P::kOne, sizeof Curve::P::kOne);
}

// The status of a call is public, and so is each check that decides it.
inline bool fails(Mask check) { return !check.declassify("it decides the status"); }
inline bool fails(int check) { return fails(Mask::from_bit(check)); }

}  // namespace
}  // namespace libpairing
