// pair, products of pairings, the two halves and prepared points. As in the rest of the tests, GT is written
// additively: gt.at(n) is the n-th power of the pairing of the generators.
#include <cstring>

#include "fixture.hpp"

namespace api {
namespace {

class Pairing : public CurveTest {
 protected:
  // Computes the product of e(a[i] G1, b[i] G2) in each of the four ways that the API has.
  void expect_product(const std::vector<Integer>& a, const std::vector<Integer>& b) const {
    const size_t n = a.size();
    Integer log = 0;
    for (size_t i = 0; i < n; ++i) {
      log += a[i] * b[i];
    }
    const Element expected = curve.gt.at(log);
    const Buffer p = curve.g1.array(a);
    const Buffer q = curve.g2.array(b);

    Element product(curve.gt);
    expect_within_stack([&] { api.pair_product(product, p, q, n); }, stack_limit());
    EXPECT_EQ(product, expected) << "pair_product";

    expect_within_stack([&] { EXPECT_EQ(api.pair_check(p, q, n), log == 0 ? 1 : 0); }, stack_limit());

    Buffer plain = curve.blank_miller();
    expect_within_stack([&] { api.miller_loop(plain, p, q, n); }, stack_limit());
    EXPECT_EQ(curve.final_exp(plain), expected) << "miller_loop";

    std::vector<Buffer> prepared;
    std::vector<const void*> pointers;
    prepared.reserve(n);
    for (size_t i = 0; i < n; ++i) {
      pointers.push_back(prepared.emplace_back(curve.prepare(q.data() + i * curve.g2.api.size)));
    }
    Buffer out = curve.blank_miller();
    expect_within_stack([&] { EXPECT_EQ(api.miller_loop_prepared(out, p, pointers.data(), n), PAIRING_OK); },
                        stack_limit());
    EXPECT_EQ(curve.final_exp(out), expected) << "miller_loop_prepared";
  }

  [[nodiscard]] Buffer miller(const Integer& a, const Integer& b) const {
    Buffer out = curve.blank_miller();
    api.miller_loop(out, curve.g1.at(a), curve.g2.at(b), 1);
    return out;
  }

  const PairingFunctions& api = curve.api.pairing;
};

TEST_P(Pairing, IsTheStatedPowerOfTheKnownOptimalAtePairing) {
  const Integer power = mod(Integer(curve.api.pair_power), curve.r);
  ASSERT_NE(power, 0);
  for (const Json& answer : curve.answers["cases"].items) {
    const Element p = curve.g1.decode(curve.g1.model.encode(curve.g1.model.read(answer["P"]), false));
    const Element q = curve.g2.decode(curve.g2.model.encode(curve.g2.model.read(answer["Q"]), false));
    const Coefficients expected = curve.field.pow(curve.field.decode(answer["optimal_ate"].hex()), power);
    EXPECT_EQ(to_hex(curve.pair(p, q).encoded()), to_hex(curve.field.encode(expected)));
  }
}

TEST_P(Pairing, ValueIsPinned) {
  const Json pinned = curve.read_pinned();
  EXPECT_EQ(mod(Integer(curve.api.pair_power) - pinned["pair_power"].integer(), curve.r), 0);
  EXPECT_EQ(to_hex(curve.pair(curve.g1.generator(), curve.g2.generator()).encoded()), pinned["pair"].text);
}

TEST_P(Pairing, IsBilinear) {
  for (size_t round = rounds(3 * pairing_cost(), 1, 20); round > 0; --round) {
    const Integer a = random_scalar();
    const Integer b = random_scalar();
    EXPECT_EQ(curve.pair(curve.g1.at(a), curve.g2.at(b)), curve.gt.at(a * b)) << a << ", " << b;
  }
}

TEST_P(Pairing, IdentityGivesOne) {
  const Element zero1 = curve.g1.at(2) + curve.g1.at(-2);
  const Element zero2 = curve.g2.at(2) + curve.g2.at(-2);
  EXPECT_EQ(curve.pair(zero1, curve.g2.generator()), curve.gt.identity());
  EXPECT_EQ(curve.pair(curve.g1.generator(), zero2), curve.gt.identity());
  EXPECT_EQ(curve.pair(curve.g1.identity(), curve.g2.identity()), curve.gt.identity());
}

TEST_P(Pairing, EmptyProductIsOne) {
  expect_product({}, {});
  Buffer one = curve.blank_miller();
  api.miller_one(one);
  EXPECT_EQ(curve.final_exp(one), curve.gt.identity());
}

TEST_P(Pairing, ProductThatCancels) {
  expect_product({5, -5}, {3, 3});
  if (rounds(8 * pairing_cost(), 0, 1) > 0) {
    expect_product({5, 5}, {3, -3});
    expect_product({2, 3, -7}, {5, 6, 4});
  }
}

TEST_P(Pairing, AnIdentityAtAnyPlaceNeitherSpoilsAProductNorMakesACheckPass) {
  const std::vector<std::vector<std::vector<Integer>>> cases = {
      {{0, 3}, {5, 7}},       {{2, 3}, {5, 0}},        {{2, 3}, {0, 7}}, {{2, 0}, {5, 7}}, {{2, 0, 4}, {5, 7, 9}},
      {{2, 3, 4}, {5, 0, 9}}, {{2, 0, -2}, {5, 0, 5}}, {{0, 3}, {5, 0}}, {{0}, {5}},       {{2}, {0}}};
  for (const auto& logs : sample(cases, 3 * pairing_cost(), 2)) {
    SCOPED_TRACE(testing::PrintToString(logs));
    expect_product(logs[0], logs[1]);
  }
}

// The library works through long products in batches. Some have identities first, last and in between.
TEST_P(Pairing, ProductsAcrossTheBatchSizes) {
  const size_t largest = rounds(pairing_cost() / 4, 3, 70);
  for (const size_t n : {1, 3, 4, 5, 8, 9, 16, 17, 33, 70}) {
    if (n > largest) {
      break;
    }
    SCOPED_TRACE("n = " + std::to_string(n));
    std::vector<Integer> a;
    std::vector<Integer> b;
    for (size_t i = 0; i < n; ++i) {
      a.emplace_back(100 + i);
      b.emplace_back(2 + i);
    }
    if (n > 5 && n % 2 == 0) {
      a.front() = b[n / 2] = a.back() = 0;
    }
    expect_product(a, b);
  }
}

TEST_P(Pairing, MillerValuesMultiplyAlsoInPlace) {
  const Buffer a = miller(2, 3);
  const Buffer b = miller(5, 7);
  Buffer one = curve.blank_miller();
  api.miller_one(one);

  Buffer out = curve.blank_miller();
  api.miller_mul(out, a, b);    // 6 + 35
  api.miller_mul(out, out, a);  // 47
  api.miller_mul(out, b, out);  // 82
  api.miller_mul(out, out, out);
  api.miller_mul(out, one, out);
  EXPECT_EQ(curve.final_exp(out), curve.gt.at(164));
}

TEST_P(Pairing, PreparedMemoryMayBeCopiedAndUsedManyTimes) {
  Buffer original = curve.prepare(curve.g2.at(3));
  Buffer copy(original.size(), 6);
  std::memcpy(copy, original, original.size());
  pairing_wipe(original, original.size());

  const void* const pointers[] = {copy, copy};
  Buffer out = curve.blank_miller();
  EXPECT_EQ(api.miller_loop_prepared(out, curve.g1.array({2, 5}), pointers, 2), PAIRING_OK);
  api.miller_mul(out, out, miller(1, 1));
  EXPECT_EQ(curve.final_exp(out), curve.gt.at(22));
}

TEST_P(Pairing, PreparingNeedsEnoughMemory) {
  Buffer memory(api.g2_prepared_size() - 1);
  EXPECT_EQ(api.g2_prepare(memory, memory.size(), curve.g2.generator()), PAIRING_BAD_ARGUMENT);
  EXPECT_EQ(api.g2_prepare(nullptr, memory.size() + 1, curve.g2.generator()), PAIRING_BAD_ARGUMENT);
}

TEST_P(Pairing, MemoryThatWasNotPreparedIsRefused) {
  const Buffer good = curve.prepare(curve.g2.generator());
  const Buffer junk(good.size());
  const Bytes zeros(good.size());
  const Buffer p = curve.g1.array({1, 2});
  Buffer one = curve.blank_miller();
  api.miller_one(one);
  const auto expect_refused = [&](const void* const* pointers) {
    Buffer out = curve.blank_miller();
    EXPECT_EQ(api.miller_loop_prepared(out, p, pointers, 2), PAIRING_BAD_ARGUMENT);
    EXPECT_TRUE(out.bytes() == one.bytes() || curve.final_exp(out) == curve.gt.identity());
  };
  expect_refused(nullptr);
  for (const void* bad : std::vector<const void*>{nullptr, junk, zeros.data()}) {
    expect_refused(std::array<const void*, 2>{good, bad}.data());
    expect_refused(std::array<const void*, 2>{bad, good}.data());
  }
}

// The inputs are made on the portable back end, so this also shows that a value has one stored form.
TEST_P(Pairing, BackEndsAgreeBitForBit) {
  const Backend backend = GetParam().backend;
  if (backend == Backend::kPortable) {
    GTEST_SKIP() << "The other back ends are compared with this one.";
  }
  for (size_t round = rounds(8 * pairing_cost(), 1, 10); round > 0; --round) {
    libpairing::force_backend(Backend::kPortable);
    const Element p = curve.g1.at(random_scalar());
    const Element q = curve.g2.at(1 + random.below(1 << 20));
    const Integer scalar = random_scalar();
    Buffer half = curve.blank_miller();
    api.miller_loop(half, p, q, 1);
    const auto outputs = [&] {
      const Element value = curve.pair(p, q);
      EXPECT_EQ(curve.final_exp(half), value);
      return std::vector<Bytes>{value.encoded(), (value * scalar).encoded(), (p * scalar).encoded(),
                                (q * scalar).encoded()};
    };
    const std::vector<Bytes> expected = outputs();
    libpairing::force_backend(backend);
    EXPECT_EQ(outputs(), expected);
  }
}

INSTANTIATE_ON_CURVES(Pairing);

}  // namespace
}  // namespace api
