// Every pairing of the toy curves. The model takes each from its definition at the generators, one line at a time, and
// bilinearity then fixes all the other values.
#include "internal/toy.hpp"

namespace internal {
namespace {

class ToyPairings : public ToyTest {
 protected:
  using Affine = support::Affine;

  [[nodiscard]] Coefficients miller(long n, const Affine& moving, const Affine& at) const {
    return model.over_fk.miller_functions(moving, n, at).back();
  }

  // The function of the multiple of r that is sum(vector[j] base^j).
  [[nodiscard]] Coefficients lattice_function(const std::vector<long>& vector, const Integer& base,
                                              const Affine& moving, const Affine& at) const {
    const Equation& curve = model.over_fk;
    Coefficients f = fk.constant(1);
    ModelPoint total;
    Integer power = 1;
    for (const long entry : vector) {
      const ModelPoint end = curve.times(moving, mod(entry * power, model.r));
      f = fk.mul(fk.mul(f, fk.pow(miller(entry, moving, at), power)), curve.join(total, end, at));
      total = curve.add(total, end);
      power *= base;
    }
    EXPECT_FALSE(total.has_value()) << "the vector is no multiple of r";
    return f;
  }

  [[nodiscard]] Coefficients definition(pairing_kind kind) const {
    const Affine in_g1 = model.lift(0, model.generator(0));
    const Affine in_g2 = model.lift(1, model.generator(1));
    const auto to_the_e = [&](Integer base) {
      mpz_pow_ui(base.get_mpz_t(), base.get_mpz_t(), model.k / model.d);
      return base;
    };
    switch (kind) {
      case PAIRING_WEIL:
        return fk.neg(fk.mul(miller(r, in_g1, in_g2), fk.inverse(miller(r, in_g2, in_g1))));
      case PAIRING_TATE:
        return final_power(miller(r, in_g1, in_g2));
      case PAIRING_ATE:
        return final_power(miller(subject.trace - 1, in_g2, in_g1));
      case PAIRING_TWISTED_ATE:
        return final_power(miller(to_the_e(subject.trace - 1).get_si(), in_g1, in_g2));
      case PAIRING_OPTIMAL_ATE:
        return final_power(lattice_function(subject.optimal_ate, model.p, in_g2, in_g1));
      default:
        return final_power(lattice_function(subject.optimal_twisted_ate, to_the_e(model.p), in_g1, in_g2));
    }
  }

  [[nodiscard]] Cycle values_of_pair() const {
    return powers_of(fk.pow(definition(PAIRING_OPTIMAL_ATE), Integer(api.pair_power)));
  }

  // Scott's method gives some fixed power of the value. Returns 0 if it gives none.
  [[nodiscard]] size_t power_of_scott(const Cycle& gt, pairing_kind kind) const {
    Words out = gt.blank();
    EXPECT_EQ(api.pairing.pair_with(out.data(), g1[1], g2[1], kind, PAIRING_MILLER_BINARY, PAIRING_FINAL_SCOTT),
              PAIRING_OK);
    return (std::find(gt.elements.begin(), gt.elements.end(), out) - gt.elements.begin()) % r;
  }

  const Field& fk = model.fk;
  const Cycle g1 = group_of(0);
  const Cycle g2 = group_of(1);
};

TEST_P(ToyPairings, EveryPairOfPoints) {
  const Cycle gt = values_of_pair();
  Words out = gt.blank();
  for (size_t i = 0; i < r; ++i) {
    for (size_t j = i % stride(61); j < r; j += stride(61)) {
      api.pairing.pair(out.data(), g1[i], g2[j]);
      ASSERT_TRUE(gt.is(out, i * j)) << i << ", " << j;
    }
  }
}

// Each kind and loop meets every point of G1 and of G2, and the final exponentiations take turns.
TEST_P(ToyPairings, EveryKindLoopAndFinalExponentiation) {
  for (int k = PAIRING_WEIL; k <= PAIRING_OPTIMAL_TWISTED_ATE; ++k) {
    const auto kind = static_cast<pairing_kind>(k);
    const Cycle gt = powers_of(definition(kind));
    const size_t scott = power_of_scott(gt, kind);
    ASSERT_NE(scott, 0U) << "kind " << k;
    Words out = gt.blank();
    for (int loop = PAIRING_MILLER_BINARY; loop <= PAIRING_BOXALL_NAF; ++loop) {
      for (size_t i = 0; i < r; i += stride(11)) {
        const size_t j = (7 * i + loop) % r;
        const auto method = static_cast<pairing_final>((i + loop) % (PAIRING_FINAL_SCOTT + 1));
        ASSERT_EQ(api.pairing.pair_with(out.data(), g1[i], g2[j], kind, static_cast<pairing_loop>(loop), method),
                  PAIRING_OK);
        ASSERT_TRUE(gt.is(out, i * j * (method == PAIRING_FINAL_SCOTT ? scott : 1)))
            << "kind " << k << ", loop " << loop << ", method " << method << ": " << i << ", " << j;
      }
    }
  }
}

// The last pair of the longest product makes it 1.
TEST_P(ToyPairings, ProductsWithAndWithoutPreparedPoints) {
  constexpr size_t kLongest = 70;
  const Cycle gt = values_of_pair();
  Words ps;
  Words qs;
  std::vector<Bytes> memory(kLongest + 1, Bytes(api.pairing.g2_prepared_size()));
  std::vector<const void*> prepared;
  size_t total = 0;
  for (size_t n = 0; n <= kLongest; ++n) {
    Words out = gt.blank();
    api.pairing.pair_product(out.data(), ps.data(), qs.data(), n);
    ASSERT_TRUE(gt.is(out, total)) << n;
    ASSERT_EQ(api.pairing.pair_check(ps.data(), qs.data(), n), total == 0) << n;
    Words value(api.pairing.miller_size / sizeof(uint64_t));
    ASSERT_EQ(api.pairing.miller_loop_prepared(value.data(), ps.data(), prepared.data(), n), PAIRING_OK);
    out = gt.blank();
    api.pairing.final_exp(out.data(), value.data());
    ASSERT_TRUE(gt.is(out, total)) << n;

    const size_t i = n + 1 == kLongest ? (r - total) % r : n % 9 == 4 ? 0 : random.index(r);
    const size_t j = n + 1 == kLongest ? 1 : n % 11 == 4 ? 0 : random.index(r);
    ps.insert(ps.end(), g1.elements[i].begin(), g1.elements[i].end());
    qs.insert(qs.end(), g2.elements[j].begin(), g2.elements[j].end());
    ASSERT_EQ(api.pairing.g2_prepare(memory[n].data(), memory[n].size(), g2[j]), PAIRING_OK);
    prepared.push_back(memory[n].data());
    total = (total + i * j) % r;
  }
}

INSTANTIATE_ON(ToyPairings, toys());

}  // namespace
}  // namespace internal
