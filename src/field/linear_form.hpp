// Sparse vectors of small integers, known at compile time: linear forms, and small elements of an extension field.
#pragma once

#include <cstdint>
#include <numeric>

#include "ct/compiler.hpp"

namespace libpairing::inline PAIRING_ISA {

struct LinearForm {
  static constexpr int kCapacity = 4;
  int size = 0;
  int index[kCapacity] = {};
  int factor[kCapacity] = {};

  static constexpr LinearForm term(int index, int factor) {
    LinearForm form;
    form.add(index, factor);
    return form;
  }

  template <int N>
  static constexpr LinearForm from(const int (&factors)[N]) {
    LinearForm form;
    for (int i = 0; i < N; i++) form.add(i, factors[i]);
    return form;
  }

  constexpr void add(int at, int amount) {
    if (amount == 0) return;
    int i = 0;
    while (i < size && index[i] != at) i++;
    if (i == size) index[size++] = at;
    factor[i] += amount;
    if (factor[i] != 0) return;
    size--;
    index[i] = index[size];
    factor[i] = factor[size];
    index[size] = factor[size] = 0;
  }

  // Adds `amount` times another form, with its indices raised by `shift`.
  constexpr void add(const LinearForm& other, int amount, int shift = 0) {
    for (int i = 0; i < other.size; i++) add(other.index[i] + shift, other.factor[i] * amount);
  }

  constexpr bool operator==(const LinearForm& other) const {
    for (int i = 0; i < kCapacity; i++) {
      if (index[i] != other.index[i] || factor[i] != other.factor[i]) return false;
    }
    return true;
  }

  // The greatest common divisor of the factors, and the form divided by it.
  [[nodiscard]] constexpr int content() const {
    int divisor = 0;
    for (const int f : factor) divisor = std::gcd(divisor, f);
    return divisor;
  }
  [[nodiscard]] constexpr LinearForm primitive() const {
    LinearForm form = *this;
    for (int& f : form.factor) f /= content();
    return form;
  }

  [[nodiscard]] constexpr int64_t weight() const {
    int64_t total = 0;
    for (int i = 0; i < size; i++) total += magnitude(factor[i]);
    return total;
  }
};

template <int Rows>
struct Matrix {
  static constexpr int kRows = Rows;
  LinearForm row[Rows];

  // The most that the matrix enlarges a vector.
  [[nodiscard]] constexpr int64_t growth() const {
    int64_t most = 0;
    for (const LinearForm& form : row) most = form.weight() > most ? form.weight() : most;
    return most;
  }
};

// Calls apply<factors...>(input[indices]...) with the terms of one row of a matrix.
template <const auto& M, int Row, class Input, class Apply>
PAIRING_INLINE void with_terms(const Input& input, Apply&& apply) {
  [&]<int... I>(std::integer_sequence<int, I...>) PAIRING_LAMBDA {
    apply.template operator()<M.row[Row].factor[I]...>(
        input[std::integral_constant<int, M.row[Row].index[I]>::value]...);
  }
  (std::make_integer_sequence<int, M.row[Row].size>{});
}

// out = M in, on the elements or the sums of a back end. They must not overlap.
template <class Arithmetic, const auto& M, class Coefficient>
PAIRING_INLINE void transform(Coefficient* out, const Coefficient* in) {
  for_each_constant<std::remove_cvref_t<decltype(M)>::kRows>([&](auto row) PAIRING_LAMBDA {
    with_terms<M, decltype(row)::value>(
        in, [&]<int... Factor>(const auto&... x)
                PAIRING_LAMBDA { Arithmetic::template linear<Factor...>(out[row], x...); });
  });
}

// out = base + M in. Out may be base.
template <class Arithmetic, const auto& M, class Coefficient>
PAIRING_INLINE void add_transformed(Coefficient* out, const Coefficient* base, const Coefficient* in) {
  for_each_constant<std::remove_cvref_t<decltype(M)>::kRows>([&](auto row) PAIRING_LAMBDA {
    with_terms<M, decltype(row)::value>(
        in, [&]<int... Factor>(const auto&... x)
                PAIRING_LAMBDA { Arithmetic::template linear<1, Factor...>(out[row], base[row], x...); });
  });
}

}  // namespace libpairing::inline PAIRING_ISA
