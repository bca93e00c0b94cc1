// Products and powers in any group, on a public schedule.
//
// A Group names its Element and has the static functions identity(), combine(out, a, b) and twice(out, a, count), which
// squares `count` times. Where a routine needs them it also has invert(out, a) and endomorphism(out, a, count). An
// output may be an input. Comments write every group multiplicatively.
#pragma once

#include <cstdint>

#include "field/limbs.hpp"

namespace libpairing::inline PAIRING_ISA {

// A running product that spends nothing while it is still empty. Whether it is empty is public.
template <class Group>
struct Accumulator {
  using Element = typename Group::Element;
  Element value;
  bool empty = true;

  void combine(const Element& factor) {
    if (empty) {
      value = factor;
    } else {
      Group::combine(value, value, factor);
    }
    empty = false;
  }
  void combine(const Accumulator& other) {
    if (!other.empty) combine(other.value);
  }
  void twice(int count = 1) {
    if (!empty && count > 0) Group::twice(value, value, count);
  }
  void endomorphism(int count = 1) {
    if (!empty) Group::endomorphism(value, value, count);
  }
  const Element& result() {
    if (empty) value = Group::identity();
    return value;
  }
};

// Horner's rule twice: in 2^window over the rows of digits, and within a row in the endomorphism over the parts.
// add_digits(sum, part, row) combines into `sum` whatever those digits select.
template <class Group, class AddDigits>
PAIRING_INLINE void horner(Accumulator<Group>& total, int parts, int rows, int window, AddDigits&& add_digits) {
  for (int row = rows - 1; row >= 0; row--) {
    Accumulator<Group> sum;
    for (int part = parts - 1; part >= 0; part--) {
      sum.endomorphism();
      add_digits(sum, part, row);
    }
    total.twice(window);
    total.combine(sum);
  }
}

// out = base^exponent by sliding windows. Constant time in the base.
template <class Group, int Window>
PAIRING_NOINLINE void public_power(typename Group::Element& out, const typename Group::Element& base,
                                   const uint64_t* exponent, int limbs) {
  typename Group::Element odd_powers[1 << (Window - 1)];
  typename Group::Element square;
  Group::twice(square, base, 1);
  odd_powers[0] = base;
  for (int i = 1; i < 1 << (Window - 1); i++) Group::combine(odd_powers[i], odd_powers[i - 1], square);

  const auto bit = [&](int position) { return (exponent[position / 64] >> (position % 64)) & 1; };
  Accumulator<Group> power;
  int done = 64 * limbs;  // the bits from here up are in `power`
  for (int top = done - 1; top >= 0; top--) {
    if (bit(top) == 0) continue;
    int bottom = top < Window ? 0 : top - Window + 1;
    while (bit(bottom) == 0) bottom++;
    power.twice(done - bottom);
    power.combine(odd_powers[(bits_at(exponent, limbs, bottom) & ((2U << (top - bottom)) - 1)) / 2]);
    top = done = bottom;
  }
  power.twice(done);
  out = power.result();
}

}  // namespace libpairing::inline PAIRING_ISA
