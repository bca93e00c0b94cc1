// The names that the files compiled once for each curve and back end share. Each defines the table PAIRING_SUBJECT.
#pragma once

#include "extension/tower.hpp"
#include "field/arithmetic.hpp"
#include "internal/subjects/subjects.hpp"

#define PAIRING_TEXT(name) PAIRING_TEXT_EXPANDED(name)
#define PAIRING_TEXT_EXPANDED(name) #name

namespace internal {
namespace {

using namespace libpairing;

using Fp = Tower<ThisArithmetic>::Fp;
using Fe = Tower<ThisArithmetic>::Fe;
using Fk = Tower<ThisArithmetic>::Fk;

inline constexpr Instance kInstance = {
    PAIRING_TEXT(PAIRING_CURVE),
#if defined(PAIRING_ARITHMETIC_IFMA)
    Backend::kIfma,
#elif defined(PAIRING_ARITHMETIC_ADX)
    Backend::kAdx,
#else
    Backend::kPortable,
#endif
#if defined(PAIRING_ARITHMETIC_IFMA) && defined(PAIRING_EMULATE_LANES)
    true,
#else
    false,
#endif
};

}  // namespace
}  // namespace internal
