// Chooses the curve of the C++ examples. They run on any: define these two macros to name another.
#ifndef PAIRING_EXAMPLES_CURVE_HPP
#define PAIRING_EXAMPLES_CURVE_HPP

#ifndef EXAMPLE_CURVE
#define EXAMPLE_CURVE bls12_381
#define EXAMPLE_CURVE_HEADER "pairing/bls12_381.hpp"
#endif

#include EXAMPLE_CURVE_HEADER

using ExampleCurve = pairing::EXAMPLE_CURVE;

#endif  // PAIRING_EXAMPLES_CURVE_HPP
