// Chooses the arithmetic of this translation unit from the curve and back end that the build names.
#pragma once

#include PAIRING_CURVE_TABLES

#include "field/montgomery.hpp"
#include "field/portable/kernels.hpp"

// The assembly starts at four limbs. The ifma back end uses it too, for inversions and square roots in Fp.
#if defined(PAIRING_HAVE_ADX) && PAIRING_PRIME_BITS > 192 && \
    (defined(PAIRING_ARITHMETIC_ADX) || (defined(PAIRING_ARITHMETIC_IFMA) && !defined(PAIRING_EMULATE_LANES)))
#define PAIRING_USE_ASSEMBLY
#include "field/adx/kernels.hpp"
#endif
#if defined(PAIRING_ARITHMETIC_IFMA)
#include "field/ifma/residues.hpp"
#endif

namespace libpairing::inline PAIRING_ISA {

#if defined(PAIRING_USE_ASSEMBLY)
PAIRING_DECLARE_ADX(PAIRING_PRIME_BITS);
#endif

namespace {

using ThisCurve = curves::PAIRING_CURVE;

#if defined(PAIRING_USE_ASSEMBLY)
using ThisMontgomery = Montgomery<ThisCurve, AdxKernels<ThisCurve::P>>;
#else
using ThisMontgomery = Montgomery<ThisCurve, PortableKernels<ThisCurve::P>>;
#endif

#if defined(PAIRING_ARITHMETIC_IFMA)
using ThisArithmetic = Residues<ThisMontgomery>;
#else
using ThisArithmetic = ThisMontgomery;
#endif

}  // namespace
}  // namespace libpairing::inline PAIRING_ISA
