// The chains on the library's own field templates. This file may be compiled for AVX-512, so it holds no code that
// runs at start-up, and no standard container whose inline functions the rest of the program could end up sharing.
#include "field_chains.hpp"

#include "extension/inverse.hpp"
#include "field/arithmetic.hpp"

namespace bench::PAIRING_CURVE {
namespace {

using libpairing::Value;
using Fp = libpairing::Tower<libpairing::ThisArithmetic>::Fp;
using Fk = libpairing::Tower<libpairing::ThisArithmetic>::Fk;

template <class F>
void multiply(Value<F>& x, const Value<F>& y) {
  libpairing::Units<F>::combine(x, x, y);
}

template <class F>
void invert(Value<F>& x, const Value<F>& /*y*/) {
  x = inverse(x);
}

void map(Value<Fk>& x, const Value<Fk>& /*y*/) { x = frobenius(x); }

template <class F, void (*Operation)(Value<F>&, const Value<F>&)>
void chain(uint64_t* value, int length) {
  const auto y = libpairing::load<Value<F>>(value);
  Value<F> x = y;
  for (int i = 0; i < length; i++) Operation(x, y);
  store(value, x);
}

}  // namespace

constinit const FieldChains BENCH_CHAINS = {chain<Fp, multiply>, chain<Fp, invert>, chain<Fk, multiply>,
                                            chain<Fk, invert>, chain<Fk, map>};

}  // namespace bench::PAIRING_CURVE
