// Squares, inverses and membership in the cyclotomic subgroup, against plain arithmetic in the model of Fk.
#include "internal/fixture.hpp"

namespace internal {
namespace {

class CyclotomicGroup : public SubjectTest<FieldSubject> {
 protected:
  [[nodiscard]] std::vector<size_t> primes_of_k() const {
    std::vector<size_t> primes;
    for (size_t l = 2, rest = model.k; rest > 1; ++l) {
      if (rest % l == 0) {
        primes.push_back(l);
      }
      while (rest % l == 0) {
        rest /= l;
      }
    }
    return primes;
  }

  // The powers p^(k/l) - 1, for the primes l of k, hold every factor of p^k - 1 but Phi_k(p). Leaving one out gives an
  // element that only just misses the subgroup.
  Coefficients random_element(size_t left_out = 0) {
    Coefficients a = fk.random(random);
    for (const size_t l : primes_of_k()) {
      if (l != left_out) {
        a = fk.mul(model.frobenius(a, model.k / l), fk.inverse(a));
      }
    }
    return a;
  }

  [[nodiscard]] Coefficients squared(const Coefficients& a, int count) const { return fk.pow(a, power_of_two(count)); }

  void expect_squares(const Coefficients& a, int count) const {
    const Coefficients expected = squared(a, count);
    EXPECT_EQ(model.call(group.twice, a, count), expected) << count << " squarings";
    if (group.square_compressed != nullptr) {
      EXPECT_EQ(model.call(group.square_compressed, a, count), expected) << count << " compressed squarings";
    }
  }

  const Field& fk = model.fk;
  const CyclotomicFunctions& group = subject.cyclotomic;
};

TEST_P(CyclotomicGroup, RunsOfSquarings) {
  for (const Coefficients& a : {fk.constant(1), random_element()}) {
    for (const int count : {1, 2, 3, 15, 16, 17, 64}) {
      expect_squares(a, count);
    }
  }
}

TEST_P(CyclotomicGroup, InverseAndMembership) {
  const auto contains = [&](const Coefficients& a) { return group.contains(model.store(a).data()); };
  for (const Coefficients& a : {fk.constant(1), random_element()}) {
    EXPECT_EQ(fk.mul(model.call(group.invert, a), a), fk.constant(1));
    EXPECT_TRUE(contains(a));
    // Phi_k(p) is even only where k is a power of two.
    EXPECT_EQ(contains(fk.neg(a)), primes_of_k() == std::vector<size_t>{2});
  }
  EXPECT_FALSE(contains(fk.constant(0)));
  for (const size_t l : primes_of_k()) {
    EXPECT_FALSE(contains(random_element(l))) << l;
  }
}

INSTANTIATE_ON(CyclotomicGroup, subjects<FieldSubject>());

// With d = 6, write an element as A + B X + C X^2 over Fe[s], where s = X^3 and s^2 = Y. It is cyclotomic when
//   A B = C^2 s + B',  A C = B^2 - C'  and  B C s = A^2 - A',
// where the prime conjugates (Granger and Scott). Setting one coordinate to 0 leaves a curve, whose points are built
// here from one square root each. The library finds the roots, and the model checks what comes of them.
class ZeroCoordinate : public CyclotomicGroup {
 protected:
  template <class... Factors>
  [[nodiscard]] Coefficients product(int constant, const Factors&... factors) const {
    Coefficients total = fe.constant(constant);
    ((total = fe.mul(total, factors)), ...);
    return total;
  }
  [[nodiscard]] Coefficients over(const Coefficients& a, const Coefficients& b) const {
    return fe.mul(a, fe.inverse(b));
  }

  // A random w and a t with 3 t^2 + offset = w^3.
  std::pair<Coefficients, Coefficients> solve(const Coefficients& offset) {
    for (int attempt = 0; attempt < 100; ++attempt) {
      const Coefficients w = fe.random(random);
      const Coefficients square = over(fe.add(product(1, w, w, w), fe.neg(offset)), fe.constant(3));
      if (fe.is_square(square)) {
        return {w, model.call(subject.fe.square_root, square)};
      }
    }
    throw std::logic_error("no square was found");
  }

  // C1 = t C0, where 3 t^2 + 1 / Y = w^3 and C0 = 2 w / (Y t^2 + 3).
  Coefficients with_zero_b0() {
    const auto [w, t] = solve(fe.inverse(y));
    const Coefficients c0 = over(product(2, w), fe.add(product(1, y, t, t), fe.constant(3)));
    const Coefficients c1 = product(1, t, c0);
    const Coefficients b1 = product(1, c0, w);
    const Coefficients a0 = fe.add(over(fe.add(product(1, c0, c0), product(1, y, c1, c1)), b1), fe.constant(-1));
    return model.from_blocks({a0, fe.constant(0), c0, over(product(2, c0, c1), b1), b1, c1});
  }

  // B0 = t B1, where 3 t^2 + Y = w^3 and B1 = 2 w / (t^2 + 3 Y).
  Coefficients with_zero_c1() {
    const auto [w, t] = solve(y);
    const Coefficients b1 = over(product(2, w), fe.add(product(1, t, t), product(3, y)));
    const Coefficients b0 = product(1, t, b1);
    const Coefficients c0 = product(1, b1, w);
    const Coefficients a0 = fe.add(over(fe.add(product(1, b0, b0), product(1, y, b1, b1)), c0), fe.constant(-1));
    return model.from_blocks({a0, b0, c0, over(product(2, b0, b1), c0), b1, fe.constant(0)});
  }

  // The element whose square, taken `count` times, is g. The subgroup has odd order q^2 - q + 1.
  [[nodiscard]] Coefficients root_of(const Coefficients& g, int count) const {
    Integer q;
    mpz_pow_ui(q.get_mpz_t(), model.p.get_mpz_t(), fe.degree());
    const Integer exponent = support::inverse(power_of_two(count), q * q - q + 1);
    const Words base = model.store(g);
    Words power = base;
    for (size_t i = bit_length(exponent) - 1; i-- > 0;) {
      subject.fk.square(power.data(), power.data());
      if (mpz_tstbit(exponent.get_mpz_t(), i) != 0) {
        subject.fk.multiply(power.data(), power.data(), base.data());
      }
    }
    return model.load(power);
  }

  // Runs that start at g, and runs that end there, which is where decompression meets the zero.
  void expect_runs_through(const Coefficients& g) const {
    const size_t e = fe.degree();
    ASSERT_EQ(fk.mul(model.frobenius(g, 2 * e), g), model.frobenius(g, e)) << "the element is not cyclotomic";
    expect_squares(g, 1);
    expect_squares(g, kLongRun);
    if (group.square_compressed != nullptr) {
      const Coefficients root = root_of(g, kLongRun);
      ASSERT_EQ(squared(root, kLongRun), g);
      expect_squares(root, kLongRun);
      expect_squares(squared(root, kLongRun - 1), 1);
    }
  }

  static constexpr int kLongRun = 40;
  const Field& fe = model.fe;
  const Coefficients y = fe.x();
};

TEST_P(ZeroCoordinate, B0) { expect_runs_through(with_zero_b0()); }
TEST_P(ZeroCoordinate, C1) { expect_runs_through(with_zero_c1()); }

INSTANTIATE_ON(ZeroCoordinate, field_subjects([](const FieldSubject& s) { return model_of(s.curve).d == 6; }));

}  // namespace
}  // namespace internal
