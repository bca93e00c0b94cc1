// Powers with secret exponents in G1, G2 and GT: signed windows over the parts of the scalars, and tables that are read
// whole at every step.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "extension/value.hpp"
#include "field/power.hpp"
#include "group/recoding.hpp"
#include "group/stack_budget.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Group>
PAIRING_INLINE void invert_if(Mask condition, typename Group::Element& a) {
  if constexpr (requires { a.y; }) {
    assign_if(condition, a.y, -a.y);
  } else {
    typename Group::Element inverted;
    Group::invert(inverted, a);
    assign_if(condition, a, inverted);
  }
}

// Lattice belongs to the group's endomorphism. Bases and scalars come in their stored forms.
template <class Group, class Lattice>
class SecretPower {
  using Element = typename Group::Element;
  using Curve = typename Group::Curve;
  using Scalar = Limbs<Curve::R::kLimbs>;
  static constexpr int kSigns = Group::kCheapInverse ? 1 : 2;

  // The window with the fewest group operations, counting 50 table entries read as one, among those that fit.
  static constexpr int kWindow = [] {
    const auto cost = [](int window) {
      const int entries = kSigns << (window - 1);
      return 50 * entries + Lattice::kDimension * divide_up(Lattice::kPartBits, window) * (50 + entries);
    };
    int best = 1;
    for (int window = 2; (sizeof(Element) * kSigns << (window - 1)) <= kStackBudget<Group> && window <= 6; window++) {
      if (cost(window) < cost(best)) best = window;
    }
    return best;
  }();
  static constexpr int kEntries = 1 << (kWindow - 1);

 public:
  // One base with its exponent.
  struct Term {
    Element powers[kSigns * kEntries];  // base^1 to base^kEntries, then their inverses if those are dear
    Parts<Lattice> exponent;
  };
  static constexpr size_t kBatch = batch_size<Group>(sizeof(Term));

  // The product of base[i]^scalar[i] for i < n. Each batch of terms shares its squarings.
  template <size_t Batch>
  PAIRING_NOINLINE static void product(uint64_t* out, const uint64_t* bases, const uint64_t* scalars, size_t n) {
    Term terms[Batch];
    Accumulator<Group> total;
    for (size_t done = 0; done < n; done += Batch) {
      add_batch(total, terms, bases + done * kWords, reinterpret_cast<const Scalar*>(scalars) + done,
                std::min(Batch, n - done));
    }
    store(out, total.result());
  }

 private:
  static constexpr size_t kWords = sizeof(Element) / sizeof(ElementOf<typename Element::Field>) * Curve::P::kLimbs;

  static void fill_powers(Element* powers) {
    for (int i = 1; i < kEntries; i++) {
      if (i % 2 == 1) {
        Group::twice(powers[i], powers[i / 2], 1);
      } else {
        Group::combine(powers[i], powers[i - 1], powers[0]);
      }
    }
  }

  PAIRING_NOINLINE static Element select(const Term& term, Digit digit) {
    Element power = Group::identity();
    look_up<kEntries>(power, term.powers, (digit.size - 1) | (kSigns == 2 ? digit.negative.bits() : 0));
    if constexpr (kSigns == 2) {
      look_up<kEntries>(power, term.powers + kEntries, (digit.size - 1) | ~digit.negative.bits());
    } else {
      invert_if<Group>(digit.negative, power);
    }
    return power;
  }

  PAIRING_NOINLINE static void add_batch(Accumulator<Group>& total, Term* terms, const uint64_t* bases,
                                         const Scalar* scalars, size_t n) {
    for (size_t i = 0; i < n; i++) {
      Element* powers = terms[i].powers;
      powers[0] = load<Element>(bases + i * kWords);
      if constexpr (kSigns == 2) Group::invert(powers[kEntries], powers[0]);
      for (int sign = 0; sign < kSigns; sign++) fill_powers(powers + sign * kEntries);
      terms[i].exponent.split(scalars[i]);
    }
    Accumulator<Group> batch;
    horner(batch, Lattice::kDimension, divide_up(Lattice::kPartBits, kWindow), kWindow,
           [&](Accumulator<Group>& sum, int part, int row) {
             for (size_t i = 0; i < n; i++) sum.combine(select(terms[i], terms[i].exponent.digit(part, kWindow, row)));
           });
    total.combine(batch);
  }
};

}  // namespace libpairing::inline PAIRING_ISA
