// Plain integers modulo a prime: the scalars, and the way between bytes and the stored form of Fp.
#pragma once

#include <cstddef>
#include <cstdint>

#include "field/limbs.hpp"
#include "field/portable/kernels.hpp"
#include "field/safegcd.hpp"

namespace libpairing::inline PAIRING_ISA {

// Prime is a curve's P or R. Every Integer is below the prime, unless a function says otherwise.
template <class Prime>
struct Integers {
  static constexpr int kLimbs = Prime::kLimbs;
  static constexpr size_t kBytes = divide_up(Prime::kBits, 8);
  using Integer = Limbs<kLimbs>;
  using Kernels = PortableKernels<Prime>;

  // a R, for any limbs a.
  static Integer to_stored(const Integer& a) { return montgomery_product(a, Integer::from(Prime::kRSquared)); }
  static Integer from_stored(const Integer& a) { return montgomery_product(a, Integer{1}); }

  static Integer add(Integer a, const Integer& b) {
    Kernels::add(a, a, b);
    return a;
  }
  static Integer subtract(Integer a, const Integer& b) {
    Kernels::subtract(a, a, b);
    return a;
  }
  static Integer negate(const Integer& a) { return subtract(Integer{}, a); }
  static Integer multiply(const Integer& a, const Integer& b) { return montgomery_product(to_stored(a), b); }
  static Integer invert(const Integer& a) { return Safegcd<Prime>::divide(Integer{1}, a); }

  // Whether any limbs are below the prime.
  static Mask is_canonical(const Integer& a) { return less(a, Kernels::kModulus.p); }

  // A big-endian integer of any length, reduced: Horner's rule in base R.
  static Integer reduce(const uint8_t* bytes, size_t length) {
    Integer total{};
    size_t head = length;
    while (head >= sizeof(Integer)) head -= sizeof(Integer);  // % would be a division instruction at -Os
    for (size_t start = 0, end = head; end <= length; start = end, end += sizeof(Integer)) {
      const Integer digit = from_big_endian<kLimbs>(bytes + start, end - start);
      total = add(to_stored(total), montgomery_product(digit, Integer::from(Prime::kOne)));
    }
    return total;
  }

 private:
  // a b / R. One factor may be any limbs.
  static Integer montgomery_product(const Integer& a, const Integer& b) {
    typename Kernels::Sum product;
    Integer result;
    Kernels::product(product, a, b);
    Kernels::reduce_small(result, product);
    return result;
  }
};

}  // namespace libpairing::inline PAIRING_ISA
