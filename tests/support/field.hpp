// A slow, plain model of the fields on GMP. It shares no code and no constant with the library.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "support/bytes.hpp"

namespace support {

// Coefficients over Fp, in the order of the byte format.
using Coefficients = std::vector<Integer>;

// Fq[X] / (X^n - tail), where Fq is Fp or Fp[i].
class Field {
 public:
  // Reads the modulus as the known answers write it: "X^9 + 3", "X^11 + X + 11" or "X^6 - (9 + i)".
  Field(Integer p, const std::string& modulus);

  [[nodiscard]] Field prime_field() const { return {p_, "X^1 + 0"}; }
  [[nodiscard]] Field subfield(size_t d) const;  // the one in X^d

  [[nodiscard]] const Integer& p() const { return p_; }
  [[nodiscard]] size_t degree() const { return n_ * width_; }  // over Fp

  [[nodiscard]] Coefficients constant(const Integer& value) const;
  [[nodiscard]] Coefficients x() const;
  Coefficients random(Random& source) const;

  [[nodiscard]] Coefficients add(Coefficients a, const Coefficients& b) const;
  [[nodiscard]] Coefficients neg(Coefficients a) const;
  [[nodiscard]] Coefficients mul(const Coefficients& a, const Coefficients& b) const;
  [[nodiscard]] Coefficients inverse(const Coefficients& a) const;
  [[nodiscard]] Coefficients pow(const Coefficients& a, const Integer& exponent) const;  // of either sign
  [[nodiscard]] bool is_square(const Coefficients& a) const;

  // The compressed form of a = u + v X: (1 + u) / v in the subfield in X^2, or zero for one.
  [[nodiscard]] Coefficients on_torus(const Coefficients& a) const;

  // A coefficient need not be below p, which lets a test write a second encoding.
  [[nodiscard]] size_t coefficient_bytes() const { return (bit_length(p_) + 7) / 8; }
  [[nodiscard]] Bytes encode(const Coefficients& a) const;
  [[nodiscard]] Coefficients decode(const Bytes& bytes) const;

 private:
  struct Term {  // factor X^power i^power_of_i
    size_t power, power_of_i;
    long factor;
  };

  [[nodiscard]] Coefficients reduce(Coefficients wide) const;
  Integer norm_and_inverse(const Coefficients& a, Coefficients& inverse) const;

  Integer p_;
  size_t n_ = 0;
  size_t width_ = 1;  // the degree of Fq
  std::vector<Term> tail_;
};

// A root of a nonzero square modulo p.
Integer square_root(const Integer& square, const Integer& p);

}  // namespace support
