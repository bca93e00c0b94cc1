// Miller's function f_n against its definition, before any final exponentiation. On a curve of odd k nothing removes
// the verticals, so a digit -1 is wrong without its factor f_{-1} = 1 / v_P.
#include <algorithm>

#include "internal/fixture.hpp"

namespace internal {
namespace {

// Most significant first.
std::vector<int8_t> digits_of(long n, bool non_adjacent) {
  std::vector<int8_t> digits;
  for (; n != 0; n = (n - digits.back()) / 2) {
    digits.push_back(n % 2 == 0 ? 0 : non_adjacent ? 2 - (n & 3) : n % 2);
  }
  return {digits.rbegin(), digits.rend()};
}

class MillerFunctions : public SubjectTest<MillerSubject> {
 protected:
  // Beyond 70, the walk would meet its own base point on the smallest curve, where r = 73.
  [[nodiscard]] long largest() const { return model.r < 100 ? 70 : 15; }

  // Calls visit(n, f_n) for each n but 0, with the moving point in each group in turn.
  template <class Visit>
  void for_each_function(Visit visit) {
    for (moving_group = 0; moving_group < 2; ++moving_group) {
      const support::Affine moving = model.lift(moving_group, model.generator(moving_group));
      const support::Affine fixed = model.lift(1 - moving_group, model.generator(1 - moving_group));
      for (const long sign : {1, -1}) {
        const std::vector<Coefficients> f = model.over_fk.miller_functions(moving, sign * largest(), fixed);
        for (long n = 1; n <= largest(); ++n) {
          SCOPED_TRACE("G" + std::to_string(moving_group + 1) + " moves, n = " + std::to_string(sign * n));
          visit(sign * n, f[n]);
        }
      }
    }
  }

  // The numerator that the library gives, and its denominator times the true value.
  [[nodiscard]] std::pair<Coefficients, Coefficients> sides(const std::vector<int8_t>& digits, bool boxall,
                                                            BaseVerticals verticals, const Coefficients& f) const {
    const size_t length = model.k * model.limbs;
    Words out(2 * length);
    subject.moving_in[moving_group](out.data(), {1, static_cast<int>(digits.size()), digits.data()}, boxall, verticals,
                                    model.store(model.generator(moving_group)).data(),
                                    model.store(model.generator(1 - moving_group)).data());
    return {model.load({out.data(), &out[length]}), fk.mul(model.load({&out[length], out.data() + 2 * length}), f)};
  }

  // A function taken on the twist, or scaled to keep its lines sparse, differs by X^(n - 1): its order at infinity.
  [[nodiscard]] bool agree(const std::pair<Coefficients, Coefficients>& pair, long n) const {
    const auto& [left, right] = pair;
    const Coefficients shift = fk.pow(fk.x(), model.d == 1 ? 0 : std::abs(n - 1));
    return right != fk.constant(0) && (left == right || left == fk.mul(right, shift) || fk.mul(left, shift) == right);
  }

  const Field& fk = model.fk;
  size_t moving_group = 0;
};

TEST_P(MillerFunctions, MatchTheDefinition) {
  for_each_function([&](long n, const Coefficients& f) {
    for (const bool non_adjacent : {false, true}) {
      for (const bool boxall : {false, true}) {
        for (const BaseVerticals verticals : {BaseVerticals::kInLPrime, BaseVerticals::kApart}) {
          EXPECT_TRUE(agree(sides(digits_of(n, non_adjacent), boxall, verticals, f), n))
              << "signed " << non_adjacent << ", Boxall " << boxall << ", verticals " << static_cast<int>(verticals);
        }
      }
    }
  });
}

TEST_P(MillerFunctions, AreWrongWithoutTheVerticalOfTheBase) {
  for_each_function([&](long n, const Coefficients& f) {
    const std::vector<int8_t> digits = digits_of(n, true);
    const bool subtracts = std::count(digits.begin(), digits.end(), -1) > 0;
    const auto pair = sides(digits, false, BaseVerticals::kDropped, f);
    EXPECT_EQ(agree(pair, n), !subtracts);
    if (n == 3 && model.limbs == 1) {
      Integer order;
      mpz_pow_ui(order.get_mpz_t(), model.p.get_mpz_t(), model.k);
      const Integer exponent = (order - 1) / model.r;
      EXPECT_NE(fk.pow(pair.first, exponent), fk.pow(pair.second, exponent)) << "the final exponentiation hides it";
    }
  });
}

INSTANTIATE_ON(MillerFunctions, subjects<MillerSubject>());

}  // namespace
}  // namespace internal
