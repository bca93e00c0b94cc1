// Lazy reduction at the largest bounds that the types allow, with values at the ends of their ranges.
#include "internal/fixture.hpp"

namespace internal {
namespace {

using LimbLimits = SubjectTest<FieldSubject>;

TEST_P(LimbLimits, WeightedProducts) {
  std::vector<Coefficients> values;
  for (size_t i = 0; i < rounds(12); ++i) {
    const Integer stored = mod(1 - (i < 8 ? Integer(i) : random.below(model.p >> 8)), model.p);
    values.push_back(model.load(to_words(stored, model.limbs)));
  }
  for (const auto& [factor, addends, run] : subject.weighted_products) {
    for (const Coefficients& a : values) {
      for (const Coefficients& b : values) {
        ASSERT_EQ(model.call(run, a, b), model.fp.constant(a[0] * b[0] * long{factor} + a[0] * long{addends}))
            << factor << " * " << a[0] << " * " << b[0] << ", addends " << addends;
      }
    }
  }
}

INSTANTIATE_ON(LimbLimits, field_subjects([](const FieldSubject& s) { return !s.weighted_products.empty(); }));

// An element of the ifma back end stands for a signed integer v = x M mod p. A lane holds v times a scale.
class LaneLimits : public SubjectTest<FieldSubject> {
 protected:
  static constexpr uint64_t kFoldedLimit = (uint64_t{1} << 50) + (uint64_t{1} << 30);

  LaneLimits() {
    for (int i = 0; i < lanes.count; ++i) {
      m *= modulus(i);
      n *= modulus(lanes.lanes - 1 - i);
      used.insert(used.end(), {i, lanes.lanes - 1 - i});
    }
    scales.resize(lanes.lanes);
    for (const int i : used) {
      scales[i] = lanes.one[i] * support::inverse(m % model.p, modulus(i));
    }
  }

  [[nodiscard]] Integer modulus(int lane) const { return lanes.moduli[lane]; }

  [[nodiscard]] Words lanes_of(const std::vector<Integer>& values) const {
    Words words(values.size() * lanes.lanes);
    for (size_t j = 0; j < values.size(); ++j) {
      for (const int i : used) {
        words[j * lanes.lanes + i] = mod(values[j] * scales[i], modulus(i)).get_ui();
      }
    }
    return words;
  }

  // Expects folded lanes that agree on one integer of weight 1, which is congruent to `residue` modulo p.
  void expect_reduced(In words, const Integer& residue) const {
    Integer v = 0;
    for (int i = lanes.lanes - lanes.count; i < lanes.lanes; ++i) {
      const Integer others = n / modulus(i);
      v += words[i] * support::inverse(others * scales[i], modulus(i)) * others;
    }
    v = mod(v + n / 2, n) - n / 2;
    ASSERT_LE(abs(v), largest);
    ASSERT_EQ(mod(v, model.p), mod(residue, model.p));
    for (const int i : used) {
      ASSERT_NO_FATAL_FAILURE(expect_lane(words[i], i, v * scales[i]));
    }
  }

  void expect_lane(uint64_t word, int lane, const Integer& residue) const {
    ASSERT_LT(word, kFoldedLimit) << "lane " << lane;
    ASSERT_EQ(word % modulus(lane), mod(residue, modulus(lane))) << "lane " << lane;
  }

  // The largest integers of this weight and either sign in the first rounds, then ones that are nearly so.
  Integer extreme(const Integer& weight, size_t round, bool negative) {
    const Integer size = weight * largest - (round < 8 ? Integer(round / 4) : random.below(model.p));
    return negative ? -size : size;
  }

  const LaneFunctions& lanes = subject.lanes;
  const Integer largest = (2 * lanes.count + 1) * model.p;
  Integer m = 1, n = 1;
  std::vector<int> used;
  std::vector<Integer> scales;
};

TEST_P(LaneLimits, LargestWeight) {
  const Integer over_m = support::inverse(m, model.p);
  for (size_t round = 0; round < rounds(200); ++round) {
    const Integer a = extreme(long{lanes.max_weight}, round, round % 2 == 1);
    const Integer b = extreme(1, round, round % 4 >= 2);
    Words out(lanes.lanes);
    lanes.heaviest_product(out.data(), lanes_of({a}).data(), lanes_of({b}).data());
    ASSERT_NO_FATAL_FAILURE(expect_reduced(out.data(), a * b * over_m)) << a << " * " << b;
  }
}

// Multiples of p must come out as 0, whichever of them the lanes stand for.
TEST_P(LaneLimits, StoredFormOfEveryRepresentative) {
  const Integer over_m = support::inverse(m, model.p);
  for (const int weight : {1, 200}) {
    for (Integer multiple = -largest; multiple <= largest; multiple += model.p) {
      for (const int offset : {-1, 0, 1}) {
        const Integer v = weight * multiple + offset;
        Words out(model.limbs);
        lanes.store(out.data(), lanes_of({v}).data());
        ASSERT_EQ(model.load(out), model.fp.constant(v * over_m)) << v;
      }
    }
  }
}

TEST_P(LaneLimits, ProductInFkOfTheLargestCoefficients) {
  const Integer radix = power_of_two(64 * model.limbs);
  // Integers in the stored order, as an element of the model and back.
  const auto to_model = [&](const std::vector<Integer>& values) {
    Integer all = 0;
    for (size_t j = values.size(); j-- > 0;) {
      all = all * radix + mod(values[j] * radix, model.p);
    }
    return model.load(to_words(all, model.k * model.limbs));
  };
  const Integer scale = support::inverse(m * radix, model.p);
  for (size_t round = 0; round < rounds(8); ++round) {
    std::vector<Integer> a;
    std::vector<Integer> b;
    for (size_t j = 0; j < model.k; ++j) {
      a.push_back(extreme(1, 8, round < 4 ? round % 2 == 1 : random.index(2) == 1));
      b.push_back(extreme(1, 8, round < 4 ? round >= 2 && j % 2 == 1 : random.index(2) == 1));
    }
    Words out(model.k * lanes.lanes);
    lanes.multiply_in_fk(out.data(), lanes_of(a).data(), lanes_of(b).data());
    const Words product = model.store(model.fk.mul(to_model(a), to_model(b)));
    for (size_t j = 0; j < model.k; ++j) {
      const Integer residue = from_words({&product[j * model.limbs], model.limbs}) * scale;
      ASSERT_NO_FATAL_FAILURE(expect_reduced(&out[j * lanes.lanes], residue)) << "round " << round << ", " << j;
    }
  }
}

// A term is a folded lane times up to three of them. The first round has the largest high halves. The others have low
// halves of all ones, with high halves nearly as large.
TEST_P(LaneLimits, MostTerms) {
  const Integer radix = power_of_two(52);
  for (size_t round = 0; round < rounds(4); ++round) {
    Words a(lanes.lanes, kFoldedLimit - 1);
    Words b(lanes.lanes, 3 * (kFoldedLimit - 1));
    for (int i = 0; round > 0 && i < lanes.lanes; ++i) {
      do {
        a[i] = kFoldedLimit - 1 - 2 * random.index(1 << 30);
        b[i] = mod(-support::inverse(a[i], radix), radix).get_ui();
      } while (b[i] >= 3 * kFoldedLimit || b[i] < 2 * kFoldedLimit);
    }
    Words out(2 * lanes.lanes);
    lanes.longest_sums(out.data(), a.data(), b.data());
    for (const int i : used) {
      const Integer sum = Integer(a[i]) * b[i] * (lanes.most_terms - 1) * support::inverse(radix, modulus(i));
      expect_lane(out[i], i, sum);
      expect_lane(out[lanes.lanes + i], i, -sum);
    }
  }
}

TEST_P(LaneLimits, LargestMultiples) {
  for (const uint64_t lane : {uint64_t{0}, uint64_t{1}, (uint64_t{1} << 50) - 1, kFoldedLimit - 1}) {
    Words out(lanes.multiples.size() * lanes.lanes);
    lanes.multiply_by_each(out.data(), Words(lanes.lanes, lane).data());
    for (size_t j = 0; j < lanes.multiples.size(); ++j) {
      for (const int i : used) {
        expect_lane(out[j * lanes.lanes + i], i, Integer(lane) * lanes.multiples[j]);
      }
    }
  }
}

INSTANTIATE_ON(LaneLimits, field_subjects([](const FieldSubject& s) { return s.lanes.count > 0; }));

}  // namespace
}  // namespace internal
