// The C++20 wrapper over the C API, in headers alone. Include a curve, such as <pairing/bls12_381.hpp>, and write
// a protocol once as a template over it: Scalar<Curve>, G1<Curve>, G2<Curve>, Gt<Curve>.
//
// Each member calls the C function of the same name, whose contract is in the curve's C header. Beyond that, every
// value is wiped when it is destroyed, and spans that must have equal lengths give PAIRING_BAD_ARGUMENT when they do
// not.
#ifndef PAIRING_PAIRING_HPP
#define PAIRING_PAIRING_HPP

#include <pairing/pairing.h>

#include <pairing/wrapper/common.hpp>
#include <pairing/wrapper/gt.hpp>
#include <pairing/wrapper/pairings.hpp>
#include <pairing/wrapper/point.hpp>
#include <pairing/wrapper/result.hpp>
#include <pairing/wrapper/scalar.hpp>

#endif  // PAIRING_PAIRING_HPP
