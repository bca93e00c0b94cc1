// Miller's algorithm with the arithmetic left out: the sequence of factors that make up a pairing's function. The
// algorithms and their numbers are those of Enge and Milan, "Implementing cryptographic pairings at standard security
// levels". Everything here is public.
//
// The function of a vector (n_0, n_1, ...) is the product of the Miller functions f_{n_j} of the images of one point
// under the powers of the endomorphism, and of the lines that join their ends. Each nonzero entry is a branch, with a
// base point P and a running point R. All branches share one fraction f / g, and so its squarings.
#pragma once

#include <cstdint>

#include "ct/compiler.hpp"
#include "curve/tables.hpp"

namespace libpairing::inline PAIRING_ISA {

enum class Recurrence : uint8_t { kMiller, kBoxall };
enum class Place : uint8_t { kNumerator, kDenominator };

struct Factor {
  enum Kind : uint8_t {
    kSquare,             // f <- f^2, g <- g^2
    kTangent,            // l_{R,R};            R <- 2 R
    kChord,              // l_{R,sP};           R <- R + s P
    kChordOverVertical,  // l' = l_{R,sP} / v_P; R <- R + s P
    kVertical,           // v_R
    kBaseVertical,       // v_P
    kJoin,               // l_{R_0,R};          R_0 <- R_0 + R
    kHorizontal,         // y - y_P, for pairing/halved_loop.hpp
  };
  Kind kind;
  int branch = 0;
  Place place = Place::kNumerator;
  int sign = 1;           // s
  bool mirrored = false;  // the line through the negatives of the two points

  [[nodiscard]] constexpr bool is_vertical() const { return kind == kVertical || kind == kBaseVertical; }
};

struct Branch {
  int entry;  // j
  int top;    // the position of its first nonzero digit
  const int8_t* digits;
};

// The nonzero entries of a chain.
struct Branches {
  static constexpr int kMost = 32;
  Branch branch[kMost] = {};
  int count = 0;

  constexpr explicit Branches(const Chain& chain) {
    for (int entry = 0; entry < chain.entries; entry++) {
      const int8_t* digits = chain.digits + entry * chain.length;
      int top = 0;
      while (top < chain.length && digits[top] == 0) top++;
      if (top < chain.length) branch[count++] = {entry, top, digits};
    }
  }
};

struct MillerLoop {
  Chain chain;
  Recurrence recurrence;
  bool eliminates_denominators;  // k is even, and a final exponentiation follows
  bool has_l_prime;              // the first term of l' has been computed beforehand
  bool ends_at_identity;         // the chain is r itself
};

template <class Visit>
class Schedule {
 public:
  constexpr Schedule(const MillerLoop& loop, Visit& visit) : loop_(loop), branches_(loop.chain), visit_(visit) {}

  constexpr void run() {
    for (int b = 0; b < branches_.count; b++) delta_[b] = first_delta(branches_.branch[b]);
    for (int i = 0; i < loop_.chain.length; i++) {
      if (i > 0) emit({Factor::kSquare});
      for (int b = 0; b < branches_.count; b++) {
        const Branch& branch = branches_.branch[b];
        const bool closing = loop_.ends_at_identity && i == loop_.chain.length - 1;
        if (i == branch.top) {
          start(b, branch.digits[i]);
        } else if (i > branch.top && loop_.recurrence == Recurrence::kMiller) {
          miller_step(b, branch.digits[i], closing);
        } else if (i > branch.top) {
          boxall_step(b, branch.digits[i], closing);
        }
      }
    }
    join_branches();
  }

 private:
  static constexpr Place place_for(int exponent) { return exponent > 0 ? Place::kNumerator : Place::kDenominator; }
  static constexpr Place opposite(Place place) { return place_for(place == Place::kNumerator ? -1 : 1); }

  // With n the digits read so far, a branch has put f_{delta n}^delta into f / g. Algorithm 1 keeps delta = 1.
  // Algorithm 2 negates it at each operation on the curve, and starts so as to end at 1.
  [[nodiscard]] constexpr int first_delta(const Branch& branch) const {
    int operations = 0;
    for (int i = branch.top + 1; i < loop_.chain.length; i++) operations += branch.digits[i] == 0 ? 1 : 2;
    return loop_.recurrence == Recurrence::kBoxall && operations % 2 == 1 ? -1 : 1;
  }

  // f_1 = 1, and f_{-1} = 1 / v_P.
  constexpr void start(int b, int digit) {
    if (delta_[b] * digit == -1) emit({Factor::kBaseVertical, b, place_for(-delta_[b])});
  }

  // Algorithm 1: f_{n+m} = f_n f_m l_{nP,mP} / v_{(n+m)P}.
  constexpr void miller_step(int b, int digit, bool closing) {
    emit({Factor::kTangent, b, Place::kNumerator});
    emit({Factor::kVertical, b, Place::kDenominator});
    if (digit == 0) return;
    add_base(b, digit, closing);
    if (!closing) emit({Factor::kVertical, b, Place::kDenominator});
  }

  // Algorithm 2: f_{n+m} = 1 / (f_{-n} f_{-m} l_{-nP,-mP}).
  constexpr void boxall_step(int b, int digit, bool closing) {
    emit({Factor::kTangent, b, place_for(delta_[b]), 1, delta_[b] < 0});
    delta_[b] = -delta_[b];
    if (digit == 0) return;
    add_base(b, digit, closing);
    delta_[b] = -delta_[b];
  }

  // A line through -P comes with f_{-1} = 1 / v_P, which makes it l'. The line that closes on the identity is v_P.
  constexpr void add_base(int b, int digit, bool closing) {
    const int delta = delta_[b];
    const bool over_vertical = digit * delta == -1;
    if (!closing) {
      emit({over_vertical ? Factor::kChordOverVertical : Factor::kChord, b, place_for(delta), digit, delta < 0});
    } else if (!over_vertical) {
      emit({Factor::kBaseVertical, b, place_for(delta)});
    }
  }

  // The ends of the branches sum to the identity, so the last line is a vertical. It cancels the one before it.
  constexpr void join_branches() {
    if (branches_.count == 2) emit({Factor::kVertical, 1, Place::kNumerator});
    for (int b = 1; b < branches_.count - 1; b++) {
      if (b > 1) emit({Factor::kVertical, 0, Place::kDenominator});
      emit({Factor::kJoin, b, Place::kNumerator});
    }
  }

  constexpr void emit(Factor factor) {
    if (loop_.eliminates_denominators) {
      // The final exponentiation removes Fp^(k/2). Verticals lie in it, and so does a line times its mirror image.
      if (factor.is_vertical()) return;
      if (factor.kind == Factor::kChordOverVertical) factor.kind = Factor::kChord;
      if (factor.place == Place::kDenominator) factor.mirrored = !factor.mirrored;
      factor.place = Place::kNumerator;
    } else if (factor.kind == Factor::kChordOverVertical && !loop_.has_l_prime) {
      factor.kind = Factor::kChord;
      visit_(Factor{Factor::kBaseVertical, factor.branch, opposite(factor.place)});
    }
    visit_(factor);
  }

  const MillerLoop& loop_;
  Branches branches_;
  Visit& visit_;
  int delta_[Branches::kMost] = {};
};

// Calls visit(factor) for each factor in turn.
template <class Visit>
constexpr void for_each_factor(const MillerLoop& loop, Visit&& visit) {
  Schedule<std::remove_reference_t<Visit>>(loop, visit).run();
}

}  // namespace libpairing::inline PAIRING_ISA
