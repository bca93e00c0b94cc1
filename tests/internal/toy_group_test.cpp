// The group laws and the multiplications on every element of the toy curves.
#include "internal/toy.hpp"

namespace internal {
namespace {

class ToyGroups : public ToyTest {
 protected:
  std::vector<Cycle> three_groups() {
    return {group_of(0), group_of(1), powers_of(final_power(model.fk.random(random)))};
  }

  void expect_law(const Cycle& group) const {
    Words out = group.blank();
    for (size_t i = 0; i < group.order(); i += stride(7)) {
      group.api.neg(out.data(), group[i]);
      ASSERT_TRUE(group.is(out, group.order() - i)) << "-" << i;
      ASSERT_EQ(group.api.is_identity(group[i]), i == 0) << i;
      for (size_t j = 0; j < group.order(); ++j) {
        group.api.add(out.data(), group[i], group[j]);
        ASSERT_TRUE(group.is(out, i + j)) << i << " + " << j;
        ASSERT_EQ(group.api.equal(out.data(), group[2 * i]), i == j) << i << ", " << j;
      }
    }
  }
};

TEST_P(ToyGroups, EveryPairOfElements) {
  for (const Cycle& group : three_groups()) {
    expect_law(group);
  }
}

// Decoding runs the formulas on points outside G1 too. Both curves have odd order, so no pair is an exception. The
// smaller is cyclic, and has all its pairs tried.
TEST_P(ToyGroups, EveryPointOfTheCurve) {
  const Equation& curve = model.groups[0];
  std::vector<ModelPoint> all(1);
  for (size_t x = 0; const std::vector<size_t>& ys : ordinates()) {
    for (const size_t y : ys) {
      all.push_back(support::Affine{{x}, {y}});
    }
    ++x;
  }
  ASSERT_EQ(all.size(), p + 1 - subject.trace);
  const auto stored = [&](const ModelPoint& point) {
    return model.store_projective(0, point, {1 + random.index(p - 1)});
  };
  for (size_t i = 0; i < all.size(); i += stride(7)) {
    const Words point = stored(all[i]);
    const Words opposite = stored(curve.negate(all[i]));
    const ModelPoint& other = all[random.index(all.size())];
    Words doubled(point.size());
    Words out(point.size());
    api.g1.doubled(doubled.data(), point.data());
    ASSERT_EQ(curve.bytes_of(model.load_projective(0, doubled)), curve.bytes_of(curve.add(all[i], all[i]))) << i;
    api.g1.sub(out.data(), point.data(), opposite.data());
    ASSERT_TRUE(api.g1.equal(out.data(), doubled.data())) << i;
    api.g1.add(out.data(), point.data(), opposite.data());
    ASSERT_FALSE(model.load_projective(0, out).has_value()) << i;
    api.g1.add(out.data(), point.data(), stored(other).data());
    ASSERT_EQ(curve.bytes_of(model.load_projective(0, out)), curve.bytes_of(curve.add(all[i], other))) << i;
  }
  if (all.size() == 3 * r) {
    const auto has_full_order = [&](const ModelPoint& point) { return curve.times(point, r) && curve.times(point, 3); };
    expect_law(cycle_of(0, *std::find_if(all.begin(), all.end(), has_full_order), all.size()));
  }
}

TEST_P(ToyGroups, EveryElementByEveryScalar) {
  for (const Cycle& group : three_groups()) {
    Words out = group.blank();
    for (size_t i = 0; i < r; i += stride(31)) {
      for (size_t n = 0; n < r; ++n) {
        group.api.mul(out.data(), group[i], &scalars[n]);
        ASSERT_TRUE(group.is(out, i * n)) << n << " * " << i << ", of " << group.api.size << " bytes";
      }
    }
  }
}

TEST_P(ToyGroups, GeneratorTablesAndDoubling) {
  for (const size_t index : {0, 1}) {
    const Cycle group = group_of(index);
    Words out = group.blank();
    for (size_t n = 0; n < r; ++n) {
      points(index).mul_generator(out.data(), &scalars[n]);
      ASSERT_TRUE(group.is(out, n)) << n;
      points(index).doubled(out.data(), group[n]);
      ASSERT_TRUE(group.is(out, 2 * n)) << n;
    }
  }
}

// In so small a group, random terms collide all the time.
TEST_P(ToyGroups, SumsOfEveryLength) {
  for (const size_t index : {0, 1}) {
    const Cycle group = group_of(index);
    Words bases;
    Words factors;
    size_t total = 0;
    for (size_t n = 0; n <= 200 / stride(3); ++n) {
      Words out = group.blank();
      points(index).msm(out.data(), bases.data(), factors.data(), n);
      ASSERT_TRUE(group.is(out, total)) << n;
      out = group.blank();
      Bytes scratch(points(index).msm_scratch_size(n));
      ASSERT_EQ(points(index).msm_vartime(out.data(), bases.data(), factors.data(), n, scratch.data(), scratch.size()),
                PAIRING_OK);
      ASSERT_TRUE(group.is(out, total)) << n;
      const size_t log = random.index(r);
      bases.insert(bases.end(), group.elements[log].begin(), group.elements[log].end());
      factors.push_back(random.index(r));
      total += log * factors.back();
    }
  }
}

TEST_P(ToyGroups, EveryPairOfScalars) {
  for (size_t a = 0; a < r; ++a) {
    uint64_t results[3];
    api.scalar.inv(results, &scalars[a]);
    ASSERT_EQ(results[0], support::inverse(a, r)) << a;
    for (size_t b = 0; b < r; ++b) {
      api.scalar.add(&results[0], &scalars[a], &scalars[b]);
      api.scalar.sub(&results[1], &scalars[a], &scalars[b]);
      api.scalar.mul(&results[2], &scalars[a], &scalars[b]);
      ASSERT_TRUE(results[0] == (a + b) % r && results[1] == (a + r - b) % r && results[2] == a * b % r)
          << a << ", " << b;
    }
  }
}

INSTANTIATE_ON(ToyGroups, toys());

}  // namespace
}  // namespace internal
