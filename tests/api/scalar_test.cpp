// Scalars, against GMP.
#include <cerrno>
#include <cstring>
#include <set>

#include "fixture.hpp"

#ifdef PAIRING_WRAP_GETENTROPY
namespace {
bool entropy_fails = false;
}

// The linker sends the library's calls of getentropy here. A failure leaves bytes behind, which must not be used.
extern "C" int __real_getentropy(void* bytes, size_t length);   // NOLINT(readability-identifier-naming)
extern "C" int __wrap_getentropy(void* bytes, size_t length) {  // NOLINT(readability-identifier-naming)
  if (!entropy_fails) {
    return __real_getentropy(bytes, length);
  }
  std::memset(bytes, 1, length);
  errno = EIO;
  return -1;
}
#endif

namespace api {
namespace {

class Scalar : public CurveTest {
 protected:
  std::vector<Integer> values() {
    std::vector<Integer> all = corner_values(r);
    all.insert(all.end(), {random_scalar(), random_scalar(), random_scalar()});
    return all;
  }

  // Checks the value, and that its form is one that equal and is_zero understand.
  void expect_value(const Buffer& scalar, const Integer& value) const {
    EXPECT_EQ(scalars.value(scalar), mod(value, r));
    EXPECT_EQ(api.equal(scalar, scalars.from(value)), 1);
    EXPECT_EQ(api.is_zero(scalar), mod(value, r) == 0 ? 1 : 0);
  }

  void expect_binary(Binary function, const Integer& a, const Integer& b, const Integer& expected) const {
    Buffer out = scalars.blank();
    Buffer left = scalars.from(a);
    Buffer right = scalars.from(b);
    function(out, left, right);
    expect_value(out, expected);
    function(left, left, a == b ? left : right);
    EXPECT_EQ(api.equal(left, out), 1) << "out = a";
    function(right, scalars.from(a), right);
    EXPECT_EQ(api.equal(right, out), 1) << "out = b";
  }

  void expect_unary(Unary function, const Integer& a, const Integer& expected) const {
    Buffer out = scalars.blank();
    Buffer in = scalars.from(a);
    function(out, in);
    expect_value(out, expected);
    function(in, in);
    EXPECT_EQ(api.equal(in, out), 1) << "out = a";
  }

  void expect_refused(const Bytes& bytes, pairing_status status) const {
    Buffer out = scalars.blank();
    EXPECT_EQ(api.format.decode(out, bytes.data(), bytes.size()), status) << to_hex(bytes);
    expect_value(out, 0);
  }

  const Scalars& scalars = curve.scalars;
  const ScalarFunctions& api = scalars.api;
  const Integer& r = curve.r;
  const size_t length = api.format.length;
};

TEST_P(Scalar, ArithmeticAgreesWithGmpAlsoInPlace) {
  const std::vector<Integer> all = values();
  for (const Integer& a : all) {
    SCOPED_TRACE("a = " + a.get_str(16));
    expect_unary(api.neg, a, -a);
    expect_unary(api.inv, a, inverse(a, r));
    for (const Integer& b : {a, mod(-a, r), Integer(r - 1), all[random.index(all.size())]}) {
      SCOPED_TRACE("b = " + b.get_str(16));
      expect_binary(api.add, a, b, a + b);
      expect_binary(api.sub, a, b, a - b);
      expect_binary(api.mul, a, b, a * b);
      EXPECT_EQ(api.equal(scalars.from(a), scalars.from(b)), a == b ? 1 : 0);
    }
  }
}

TEST_P(Scalar, FromU64) {
  for (const uint64_t value : {uint64_t{0}, uint64_t{1}, uint64_t{1} << 32, uint64_t{1} << 63, ~uint64_t{0}}) {
    Buffer out = scalars.blank();
    api.from_u64(out, value);
    expect_value(out, static_cast<unsigned long>(value));
  }
}

TEST_P(Scalar, DecodeRefusesOtherLengthsAndNumbersFromR) {
  for (const size_t wrong : {size_t{0}, length - 1, length + 1, 2 * length}) {
    expect_refused(Bytes(wrong), PAIRING_BAD_LENGTH);
  }
  expect_refused(to_bytes(r, length), PAIRING_BAD_ENCODING);
  expect_refused(Bytes(length, 0xff), PAIRING_BAD_ENCODING);
  for (size_t bit = 0; bit + 2 < bit_length(r); bit += 61) {
    expect_refused(to_bytes(r + power_of_two(bit), length), PAIRING_BAD_ENCODING);
  }
}

TEST_P(Scalar, ReduceTakesAnyLength) {
  std::vector<Bytes> inputs = {to_bytes(r - 1, length), to_bytes(r, length),         to_bytes(r + 1, length),
                               to_bytes(r, length + 9), to_bytes(r * r, 2 * length), to_bytes(r * r - 1, 2 * length),
                               random.bytes(10000)};
  for (size_t size = 0; size <= 2 * length + 17; ++size) {
    inputs.insert(inputs.end(), {Bytes(size, 0xff), random.bytes(size)});
  }
  for (const Bytes& bytes : inputs) {
    SCOPED_TRACE(to_hex(bytes));
    Buffer out = scalars.blank();
    api.reduce(out, bytes.empty() ? nullptr : bytes.data(), bytes.size());
    expect_value(out, to_integer(bytes));
  }
}

// A uniform generator fails this with a probability below 2^-100.
TEST_P(Scalar, RandomDrawsDifferAndFillTheRange) {
  constexpr size_t kDraws = 512;
  std::set<Integer> draws;
  std::set<Integer> quarters;
  std::set<Integer> low_bits;
  for (size_t i = 0; i < kDraws; ++i) {
    Buffer out = scalars.blank();
    ASSERT_EQ(api.random(out), PAIRING_OK);
    const Integer value = scalars.value(out);
    expect_value(out, value);
    draws.insert(value);
    quarters.insert(4 * value / r);
    low_bits.insert(value % 4);
  }
  EXPECT_EQ(draws.size(), kDraws);
  EXPECT_EQ(quarters.size(), 4U);
  EXPECT_EQ(low_bits.size(), 4U);
}

TEST_P(Scalar, RandomFailsWithTheOperatingSystem) {
#ifdef PAIRING_WRAP_GETENTROPY
  Buffer out = scalars.blank();
  entropy_fails = true;
  EXPECT_EQ(api.random(out), PAIRING_NO_ENTROPY);
  entropy_fails = false;
  expect_value(out, 0);
#else
  GTEST_SKIP() << "This linker cannot replace getentropy.";
#endif
}

INSTANTIATE_ON_CURVES(Scalar);

}  // namespace
}  // namespace api
