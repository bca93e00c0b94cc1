// Division by divsteps on every test prime, and Integers on the r of every curve, against GMP.
#include "internal/fixture.hpp"

namespace internal {
namespace {

std::vector<Integer> values_below(const Integer& limit, Random& random) {
  std::vector<Integer> values = edge_values(limit);
  for (size_t round = 0; round < rounds(30); ++round) {
    values.insert(values.end(), {random.below(limit), runs_below(limit, random)});
  }
  return values;
}

// Calls a function on integers of this many limbs.
template <class Function, class... Inputs>
Integer on_limbs(size_t limbs, Function function, const Inputs&... inputs) {
  Words out(limbs);
  function(out.data(), to_words(inputs, limbs).data()...);
  return from_words(out);
}

TEST(Safegcd, DividesModuloEveryPrime) {
  Random random(1);
  for (const PrimeSubject& prime : prime_subjects()) {
    const Integer p = from_words(prime.p);
    const std::vector<Integer> values = values_below(p, random);
    for (size_t i = 0; i < values.size(); ++i) {
      const Integer numerator = i % 2 == 0 ? p - 1 : values[random.index(values.size())];
      // The second divisor makes the quotient an edge value.
      for (const Integer& x : {values[i], mod(numerator * support::inverse(values[i], p), p)}) {
        ASSERT_EQ(on_limbs(prime.p.size(), prime.divide, numerator, x), numerator * support::inverse(x, p) % p)
            << numerator << " / " << x << " mod " << p;
      }
    }
  }
}

class ScalarIntegers : public CurveTest {
 protected:
  const IntegersSubject& z = subject.scalars;
  const Integer& r = model.r;
  const size_t limbs = subject.r.size();
  const Integer radix = power_of_two(64 * limbs);
};

TEST_P(ScalarIntegers, Arithmetic) {
  const std::vector<Integer> values = values_below(r, random);
  for (const Integer& a : values) {
    ASSERT_EQ(on_limbs(limbs, z.negate, a), mod(-a, r)) << a;
    ASSERT_EQ(on_limbs(limbs, z.invert, a), support::inverse(a, r)) << a;
    ASSERT_EQ(on_limbs(limbs, z.from_stored, a * radix % r), a);
    for (const Integer& b : {a, mod(-a, r), values[random.index(values.size())]}) {
      ASSERT_EQ(on_limbs(limbs, z.add, a, b), mod(a + b, r)) << a << ", " << b;
      ASSERT_EQ(on_limbs(limbs, z.subtract, a, b), mod(a - b, r)) << a << ", " << b;
      ASSERT_EQ(on_limbs(limbs, z.multiply, a, b), mod(a * b, r)) << a << ", " << b;
    }
  }
}

TEST_P(ScalarIntegers, LimbsAboveThePrime) {
  for (const Integer& offset : values_below(radix, random)) {
    for (const Integer& a : {offset, mod(r + offset, radix)}) {
      ASSERT_EQ(z.is_canonical(to_words(a, limbs).data()), a < r) << a;
      ASSERT_EQ(on_limbs(limbs, z.to_stored, a), a * radix % r) << a;
    }
  }
}

TEST_P(ScalarIntegers, BytesOfEveryLength) {
  for (size_t length = 0; length <= 3 * 8 * limbs + 1; ++length) {
    for (const Bytes& bytes : {random.bytes(length), Bytes(length, 0xff)}) {
      Words out(limbs);
      z.reduce(out.data(), bytes.data(), length);
      ASSERT_EQ(from_words(out), support::to_integer(bytes) % r) << support::to_hex(bytes);
    }
  }
}

INSTANTIATE_ON(ScalarIntegers, addresses(curve_subjects()));

}  // namespace
}  // namespace internal
