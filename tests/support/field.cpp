// Implements field.hpp by schoolbook products and Gaussian elimination.
#include "support/field.hpp"

#include <cstdio>
#include <stdexcept>
#include <utility>

namespace support {
namespace {

// An unreduced product holds the coefficient of X^j i^l at kStride j + l, for l = 0, 1, 2.
constexpr size_t kStride = 3;

}  // namespace

Field::Field(Integer p, const std::string& modulus) : p_(std::move(p)) {
  long c = 0;
  if (std::sscanf(modulus.c_str(), "X^%zu + X + %ld", &n_, &c) == 2) {
    tail_ = {{1, 0, -1}, {0, 0, -c}};
  } else if (std::sscanf(modulus.c_str(), "X^%zu + %ld", &n_, &c) == 2) {
    tail_ = {{0, 0, -c}};
  } else if (std::sscanf(modulus.c_str(), "X^%zu - (%ld + i)", &n_, &c) == 2) {
    width_ = 2;
    tail_ = {{0, 0, c}, {0, 1, 1}};
  } else {
    throw std::invalid_argument("cannot read the modulus " + modulus);
  }
}

Field Field::subfield(size_t d) const {
  Field out = *this;
  out.n_ /= d;
  return out;
}

Coefficients Field::constant(const Integer& value) const {
  Coefficients out(degree());
  out[0] = mod(value, p_);
  return out;
}

Coefficients Field::x() const {
  Coefficients wide(kStride * 2 * n_);
  wide[kStride] = 1;
  return reduce(wide);
}

Coefficients Field::random(Random& source) const {
  Coefficients out(degree());
  for (Integer& c : out) {
    c = source.below(p_);
  }
  return out;
}

Coefficients Field::add(Coefficients a, const Coefficients& b) const {
  for (size_t j = 0; j < a.size(); ++j) {
    a[j] = mod(a[j] + b[j], p_);
  }
  return a;
}

Coefficients Field::neg(Coefficients a) const {
  for (Integer& c : a) {
    c = mod(-c, p_);
  }
  return a;
}

Coefficients Field::reduce(Coefficients wide) const {
  Coefficients out(degree());
  for (size_t j = wide.size() / kStride; j-- > 0;) {
    wide[kStride * j] -= wide[kStride * j + 2];
    for (size_t l = 0; l < width_; ++l) {
      const Integer& c = wide[kStride * j + l];
      if (j < n_) {
        out[width_ * j + l] = mod(c, p_);
        continue;
      }
      for (const Term& term : tail_) {
        wide[kStride * (j - n_ + term.power) + l + term.power_of_i] += c * term.factor;
      }
    }
  }
  return out;
}

Coefficients Field::mul(const Coefficients& a, const Coefficients& b) const {
  Coefficients wide(kStride * (2 * n_ - 1));
  for (size_t s = 0; s < a.size(); ++s) {
    for (size_t t = 0; t < b.size(); ++t) {
      Integer& sum = wide[kStride * (s / width_ + t / width_) + s % width_ + t % width_];
      mpz_addmul(sum.get_mpz_t(), a[s].get_mpz_t(), b[t].get_mpz_t());
    }
  }
  return reduce(std::move(wide));
}

// Row j starts as a e_j beside e_j, for the basis e_j. Row operations keep the left half equal to a times the right
// half, so the row that ends with 1 on the left has 1 / a on the right. The determinant is the norm.
Integer Field::norm_and_inverse(const Coefficients& a, Coefficients& inverse) const {
  const size_t n = degree();
  std::vector<Coefficients> rows;
  for (size_t j = 0; j < n; ++j) {
    Coefficients unit(n);
    unit[j] = 1;
    rows.push_back(mul(a, unit));
    rows[j].insert(rows[j].end(), unit.begin(), unit.end());
  }
  Integer norm = 1;
  for (size_t j = n; j-- > 0;) {
    for (size_t other = 0; other < j && rows[j][j] == 0; ++other) {
      std::swap(rows[j], rows[other]);
      norm = -norm;
    }
    norm = mod(norm * rows[j][j], p_);
    const Integer scale = support::inverse(rows[j][j], p_);
    for (Integer& c : rows[j]) {
      c = c * scale % p_;
    }
    for (size_t other = 0; other < j; ++other) {
      const Integer factor = p_ - rows[other][j];
      for (size_t column = 0; column < 2 * n && factor != p_; ++column) {
        rows[other][column] = (rows[other][column] + factor * rows[j][column]) % p_;
      }
    }
  }
  inverse.assign(rows[0].data() + n, rows[0].data() + 2 * n);
  return norm;
}

Coefficients Field::inverse(const Coefficients& a) const {
  Coefficients out;
  if (norm_and_inverse(a, out) == 0) {
    throw std::domain_error("the inverse of zero");
  }
  return out;
}

Coefficients Field::pow(const Coefficients& a, const Integer& exponent) const {
  if (exponent < 0) {
    return pow(inverse(a), -exponent);
  }
  Coefficients out = constant(1);
  for (size_t i = bit_length(exponent); i-- > 0;) {
    out = mul(out, out);
    if (mpz_tstbit(exponent.get_mpz_t(), i) != 0) {
      out = mul(out, a);
    }
  }
  return out;
}

bool Field::is_square(const Coefficients& a) const {
  Coefficients unused;
  return mpz_legendre(norm_and_inverse(a, unused).get_mpz_t(), p_.get_mpz_t()) >= 0;
}

Coefficients Field::on_torus(const Coefficients& a) const {
  const Field half = subfield(2);
  if (a == constant(1)) {
    return half.constant(0);
  }
  Coefficients u;
  Coefficients v;
  for (size_t i = 0; i < a.size(); ++i) {
    (i / width_ % 2 == 0 ? u : v).push_back(a[i]);
  }
  return half.mul(half.add(u, half.constant(1)), half.inverse(v));
}

Bytes Field::encode(const Coefficients& a) const {
  Bytes out;
  for (const Integer& c : a) {
    out = join(std::move(out), to_bytes(c, coefficient_bytes()));
  }
  return out;
}

Coefficients Field::decode(const Bytes& bytes) const {
  Coefficients out;
  for (size_t start = 0; start < bytes.size(); start += coefficient_bytes()) {
    out.push_back(to_integer(slice(bytes, start, coefficient_bytes())));
  }
  return out;
}

// Cipolla's method: where t^2 - square is no square, (t + its root)^((p + 1) / 2) is a root of `square`.
Integer square_root(const Integer& square, const Integer& p) {
  Integer t = 0;
  Integer gap;
  do {
    ++t;
    gap = mod(t * t - square, p);
  } while (mpz_legendre(gap.get_mpz_t(), p.get_mpz_t()) >= 0);
  const Integer exponent = (p + 1) / 2;
  Integer u = 1;
  Integer v = 0;
  const auto multiply = [&](const Integer& c, const Integer& d) {
    const Integer next_u = (u * c + v * d * gap) % p;
    v = (u * d + v * c) % p;
    u = next_u;
  };
  for (size_t i = bit_length(exponent); i-- > 0;) {
    multiply(Integer(u), Integer(v));
    if (mpz_tstbit(exponent.get_mpz_t(), i) != 0) {
      multiply(t, 1);
    }
  }
  return u;
}

}  // namespace support
